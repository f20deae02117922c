# Included in the small project of a check that runs. It notes each file that this project loads, such as a toolchain
# file and what that includes, and each file that calls message().
function(_cpa_note_file _cpa_variable _cpa_access _cpa_value _cpa_current)
  if(_cpa_variable STREQUAL "CMAKE_MESSAGE_LOG_LEVEL")
    set(_cpa_line "message ${_cpa_current}")
  elseif(_cpa_access STREQUAL "MODIFIED_ACCESS")
    set(_cpa_line "loaded ${_cpa_current}")
  else()
    return()
  endif()
  string(FIND "${_cpa_line}" " ${CMAKE_ROOT}/" _cpa_position)
  if(_cpa_position EQUAL -1 AND NOT _cpa_current STREQUAL "")
    file(APPEND "${_CPA_LOADED_FILES}" "${_cpa_line}\n")
  endif()
endfunction()

# The build folder of a whole project stays, and its CMakeCache.txt should not show us.
set(_CPA_LOADED_FILES "${_CPA_LOADED_FILES}")
unset(_CPA_LOADED_FILES CACHE)
unset(CMAKE_PROJECT_lto-test_INCLUDE_BEFORE CACHE)

variable_watch(CMAKE_CURRENT_LIST_DIR _cpa_note_file)
variable_watch(CMAKE_MESSAGE_LOG_LEVEL _cpa_note_file)
