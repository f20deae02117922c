# The compiler launcher of cmake-presets-action: sh launcher.sh COMMAND...
# It asks the action whether the result is cached. If the action is not running, it runs the command.
# Until then it starts no other program, since this happens for every object.

# A launcher of the project's own may have been a generator expression that gives nothing.
while [ "$#" -gt 0 ] && [ -z "$1" ]; do shift; done
cpa_server=${CMAKE_PRESETS_ACTION_SERVER-}
# A launcher inside this one does nothing.
unset CMAKE_PRESETS_ACTION_SERVER

# Sends its arguments and the environment. Leaves cpa_answer empty if nobody answers.
cpa_ask() {
  cpa_answer='' cpa_slot=$(($$ % 128)) cpa_tries=0
  [ -n "$cpa_server" ] && [ -p "$cpa_server/requests" ] || return
  set -C
  until true >"$cpa_server/$cpa_slot.request"; do
    cpa_slot=$(((cpa_slot + 1) % 128)) cpa_tries=$((cpa_tries + 1))
    [ $((cpa_tries % 128)) = 0 ] || continue
    # All slots are taken. If this one does not exist, the disk is full.
    [ "$cpa_tries" -lt 2560 ] && [ -p "$cpa_server/requests" ] && [ -e "$cpa_server/$cpa_slot.request" ] || return
    sleep 1
  done
  { printf '%s\0' "$PWD" "$@" && export -p && printf '\0'; } >>"$cpa_server/$cpa_slot.request" || return
  # To open a FIFO for reading and writing never blocks. Once 4 is closed only the action can write to 5,
  # so its death is an end of file and not a hang.
  {
    exec 4>&-
    echo "$cpa_slot" >&3
    if read -r cpa_answer cpa_ticket cpa_changes <&5; then
      echo "-$cpa_slot" >&3
    else
      cpa_answer=''
      rm -f "$cpa_server/requests"
    fi
  } 3<>"$cpa_server/requests" 4<>"$cpa_server/$cpa_slot.answer" 5<"$cpa_server/$cpa_slot.answer"
}

cpa_print() {
  [ ! -s "$cpa_files.out" ] || cat "$cpa_files.out"
  [ ! -s "$cpa_files.err" ] || cat "$cpa_files.err" >&2
}

cpa_ask "$@" 2>/dev/null
set +C
cpa_files=$cpa_server/${cpa_ticket-}
case $cpa_answer in
done) exit 0 ;;
print)
  cpa_print
  exit 0
  ;;
record) ;;
*)
  # CMake's questions have no command to run.
  [ "$1" != --question ] || exit 1
  exec "$@"
  ;;
esac

(
  [ -z "$cpa_changes" ] || . "$cpa_files.sh"
  exec "$@"
) >"$cpa_files.out" 2>"$cpa_files.err"
cpa_status=$?
if [ "$cpa_status" = 0 ]; then
  cpa_ask --finished "$cpa_ticket" 2>/dev/null
  [ "$cpa_answer" != run ] || exec "$@"
elif [ ! -s "$cpa_files.err" ] && [ ! -s "$cpa_files.out" ]; then
  # On a full disk the compiler's message is lost, and the job must explain itself.
  exec "$@"
fi
cpa_print
exit "$cpa_status"
