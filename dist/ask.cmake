# How CMake talks to cmake-presets-action while it runs.
cmake_policy(VERSION 3.19...4.4)

function(_cpa_launcher _cpa_result)
  set(${_cpa_result} [==[@LAUNCHER@]==] PARENT_SCOPE)
endfunction()

# Adds fields to the caller's _cpa_question. They keep every character, semicolons too.
function(_cpa_add _cpa_name _cpa_value)
  string(ASCII 31 30 _cpa_separator)
  set(_cpa_question "${_cpa_question}${_cpa_name}${_cpa_separator}${_cpa_value}${_cpa_separator}" PARENT_SCOPE)
endfunction()

# Sends the caller's _cpa_question. The answer is code that sets variables of the caller's. There may be none.
function(_cpa_ask _cpa_topic)
  if(NOT DEFINED ENV{CMAKE_PRESETS_ACTION_SERVER})
    return()
  endif()
  string(MD5 _cpa_file "${CMAKE_BINARY_DIR}")
  set(_cpa_file "$ENV{CMAKE_PRESETS_ACTION_SERVER}/${_cpa_file}")
  file(WRITE "${_cpa_file}.question" "${_cpa_question}")
  _cpa_launcher(_cpa_command)
  execute_process(COMMAND ${_cpa_command} --question ${_cpa_topic} "${_cpa_file}"
                  RESULT_VARIABLE _cpa_status OUTPUT_QUIET ERROR_QUIET COMMAND_ECHO NONE)
  if(_cpa_status STREQUAL "0")
    file(READ "${_cpa_file}.answer" _cpa_code)
    file(REMOVE "${_cpa_file}.answer")
    cmake_language(EVAL CODE "${_cpa_code}")
  endif()
endfunction()
