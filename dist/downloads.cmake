# Lets the cache supply the bytes of FetchContent's and ExternalProject's downloads. All their steps still run.
# Those modules have no hook, so this watches variables that they read while they write their scripts.
# If a later CMake renames them, downloads are simply not cached.
cmake_policy(VERSION 3.19...4.4)

# The cache puts the archive where the script looks, and the script verifies it.
function(_cpa_on_archive _cpa_variable _cpa_access)
  if(NOT _cpa_access STREQUAL "READ_ACCESS" OR NOT DEFINED LOCAL OR NOT DEFINED EXPECT_VALUE OR NOT DEFINED userpwd)
    return()
  endif()
  set(_cpa_question "")
  foreach(_cpa_name LOCAL REMOTE ALGO EXPECT_VALUE userpwd http_headers netrc NETRC_CODE)
    _cpa_add(${_cpa_name} "${${_cpa_name}}")
  endforeach()
  _cpa_ask(archive)
endfunction()

# The clone borrows the objects of the last one. Its refs still come from the server.
function(_cpa_on_clone _cpa_variable _cpa_access _cpa_stamp)
  if(NOT _cpa_access STREQUAL "READ_ACCESS" OR NOT DEFINED git_clone_options OR DEFINED _cpa_reference)
    return()
  endif()
  set(_cpa_question "")
  set(_cpa_reference "")
  foreach(_cpa_name git_repository git_EXECUTABLE git_clone_options source_dir)
    _cpa_add(${_cpa_name} "${${_cpa_name}}")
  endforeach()
  _cpa_add(stamp "${_cpa_stamp}")
  _cpa_ask(clone)
  # A later configure must write the same script, also without the action. Otherwise it would run the patch again.
  string(MD5 _cpa_note "${source_dir}")
  set(_cpa_note "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/clone-${_cpa_note}")
  if(NOT _cpa_reference STREQUAL "")
    file(WRITE "${_cpa_note}" "${_cpa_reference}")
  elseif(EXISTS "${_cpa_note}")
    file(READ "${_cpa_note}" _cpa_reference)
  endif()
  set(_cpa_reference "${_cpa_reference}" PARENT_SCOPE)
  if(NOT _cpa_reference STREQUAL "")
    set(git_clone_options "${git_clone_options} --reference-if-able [==[${_cpa_reference}]==] --dissociate" PARENT_SCOPE)
  endif()
endfunction()

# FetchContent may hand the download to another CMake process, which needs this file too.
function(_cpa_on_subbuild)
  if(DEFINED __FETCHCONTENT_CACHED_INFO AND NOT __FETCHCONTENT_CACHED_INFO MATCHES "/downloads\\.cmake")
    set(_cpa_code "${__FETCHCONTENT_CACHED_INFO}")
    foreach(_cpa_name ask downloads)
      string(APPEND _cpa_code "\ninclude([==[${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${_cpa_name}.cmake]==])")
    endforeach()
    set(__FETCHCONTENT_CACHED_INFO "${_cpa_code}" PARENT_SCOPE)
  endif()
endfunction()

# CMake evaluates a watched value again, so these are variables that never hold a backslash.
variable_watch(INACTIVITY_TIMEOUT_MSG _cpa_on_archive)
variable_watch(gitclone_stampfile _cpa_on_clone)
variable_watch(contentName _cpa_on_subbuild)
