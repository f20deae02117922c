# Runs ccache's preprocessor, and makes ccache tell sources apart by comments and spacing too: `// fall through` and
# indentation change warnings and debug information. ccache hashes what its preprocessor writes to standard error.
# Its own setting for comments takes in those of the system's headers, which makes a hit nearly twice as slow.

# Reads a rule for Make, and prints the files that it names. A plain `#define` shows in the tokens where it is used.
print_files='
{
  gsub(/\\ /, "\001")
  for (i = (NR == 1 ? 2 : 1); i <= NF; i++) {
    if ((file = $i) == "\\") continue
    gsub(/\001/, " ", file); gsub(/\\#/, "#", file); gsub(/\$\$/, "$", file)
    while ((status = (getline line < file)) > 0)
      print (line ~ /^[ \t]*#[ \t]*define[ \t]/ && line !~ /\/[*\/]/ ? "#define" : line)
    if (status < 0) exit
    close(file)
    files++
  }
}
END { exit (status < 0 || !files) }'

case "$*" in *-Wsystem-headers*) which=-MD ;; *) which=-MMD ;; esac
exec 4>&1
# If any of this fails, -C keeps the comments.
rule=$("$@" $which -MT all -MF /dev/fd/3 3>&1 >&4) &&
  printf '%s\n' "$rule" | LC_ALL=C awk "$print_files" >&2 ||
  exec "$@" -C
