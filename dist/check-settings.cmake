# What try_compile takes from its caller, besides its arguments. Each function adds to the caller's _cpa_question.
cmake_policy(VERSION 3.19...4.4)

function(_cpa_add_variables)
  set(_cpa_names
    VERSION ROOT GENERATOR GENERATOR_INSTANCE GENERATOR_PLATFORM GENERATOR_TOOLSET MAKE_PROGRAM MODULE_PATH
    TOOLCHAIN_FILE USER_MAKE_RULES_OVERRIDE EXE_LINKER_FLAGS LINKER_TYPE POSITION_INDEPENDENT_CODE WARN_DEPRECATED
    TRY_COMPILE_CONFIGURATION TRY_COMPILE_TARGET_TYPE TRY_COMPILE_OSX_ARCHITECTURES TRY_COMPILE_NO_PLATFORM_VARIABLES
    ENABLE_EXPORTS EXECUTABLE_ENABLE_EXPORTS SHARED_LIBRARY_ENABLE_EXPORTS LINK_SEARCH_START_STATIC LINK_SEARCH_END_STATIC
    SYSROOT SYSROOT_COMPILE SYSROOT_LINK OSX_ARCHITECTURES OSX_DEPLOYMENT_TARGET OSX_SYSROOT APPLE_ARCH_SYSROOTS
    MSVC_RUNTIME_LIBRARY MSVC_RUNTIME_LIBRARY_DEFAULT MSVC_DEBUG_INFORMATION_FORMAT MSVC_DEBUG_INFORMATION_FORMAT_DEFAULT
    MSVC_RUNTIME_CHECKS MSVC_RUNTIME_CHECKS_DEFAULT MSVC_CMP0197 ARMClang_CMP0123
    VS_USE_DEBUG_LIBRARIES VS_WINDOWS_TARGET_PLATFORM_VERSION
    CXX_SCAN_FOR_MODULES CXX_COMPILER_CLANG_SCAN_DEPS CXX_STDLIB_MODULES_JSON CXX_MODULE_STD
    EXPERIMENTAL_CXX_IMPORT_STD EXPERIMENTAL_CXX_MODULE_CMAKE_API)
  set(_cpa_config DEBUG)
  if(CMAKE_TRY_COMPILE_CONFIGURATION)
    string(TOUPPER "${CMAKE_TRY_COMPILE_CONFIGURATION}" _cpa_config)
  endif()
  set(_cpa_of_language
    COMPILER COMPILER_ARG1 COMPILER_ID COMPILER_FRONTEND_VARIANT COMPILER_TARGET COMPILER_EXTERNAL_TOOLCHAIN
    FLAGS FLAGS_${_cpa_config} LINK_FLAGS LINK_FLAGS_ STANDARD STANDARD_REQUIRED EXTENSIONS
    STANDARD_LIBRARIES STANDARD_INCLUDE_DIRECTORIES LINK_PIE_SUPPORTED LINK_NO_PIE_SUPPORTED
    IMPLICIT_LINK_DIRECTORIES IMPLICIT_LINK_LIBRARIES)
  if(CMAKE_TRY_COMPILE_CONFIGURATION)
    list(APPEND _cpa_of_language LINK_FLAGS_${CMAKE_TRY_COMPILE_CONFIGURATION})
  endif()
  if(CMAKE_LINKER_TYPE)
    list(APPEND _cpa_of_language USING_LINKER_MODE USING_LINKER_${CMAKE_LINKER_TYPE})
  endif()
  get_property(_cpa_languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  foreach(_cpa_language IN LISTS _cpa_languages)
    list(TRANSFORM _cpa_of_language PREPEND ${_cpa_language}_ OUTPUT_VARIABLE _cpa_more)
    list(APPEND _cpa_names ${_cpa_more} USER_MAKE_RULES_OVERRIDE_${_cpa_language})
  endforeach()
  list(TRANSFORM _cpa_names PREPEND CMAKE_)

  # A newer release may forward others. Taking all is slower, and safe.
  if(CMAKE_VERSION VERSION_GREATER_EQUAL 4.5)
    get_cmake_property(_cpa_names VARIABLES)
    list(FILTER _cpa_names INCLUDE REGEX "^CMAKE_")
    list(FILTER _cpa_names EXCLUDE REGEX "^CMAKE_(CURRENT_|MATCH_|PARENT_LIST|PROJECT_|REQUIRED_|FIND_|MESSAGE_|HAVE_)")
  endif()
  foreach(_cpa_name IN LISTS _cpa_names CMAKE_TRY_COMPILE_PLATFORM_VARIABLES)
    if(DEFINED "${_cpa_name}")
      string(APPEND _cpa_question "${_cpa_name}${_cpa_separator}${${_cpa_name}}${_cpa_separator}")
    endif()
  endforeach()

  # A toolchain file runs again inside each check, and may ask a program or look for a file. At the first check,
  # inside project(), the top directory shows what came of that.
  get_property(_cpa_is_known GLOBAL PROPERTY _cpa_toolchain_effects SET)
  if(NOT _cpa_is_known)
    set_property(GLOBAL PROPERTY _cpa_toolchain_effects "")
    foreach(_cpa_name COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_DIRECTORIES LINK_LIBRARIES LINK_OPTIONS)
      get_directory_property(_cpa_value ${_cpa_name})
      set_property(GLOBAL APPEND PROPERTY _cpa_toolchain_effects "${_cpa_value}")
    endforeach()
  endif()
  if(CMAKE_TOOLCHAIN_FILE)
    get_property(_cpa_value GLOBAL PROPERTY _cpa_toolchain_effects)
    _cpa_add("the toolchain file's options" "${_cpa_value}")
  endif()
  set(_cpa_question "${_cpa_question}" PARENT_SCOPE)
endfunction()

# CMake cannot list a target's properties, so these are the ones that an imported library passes on.
function(_cpa_add_target _cpa_first)
  set(_cpa_waiting "${_cpa_first}")
  set(_cpa_seen "")
  while(NOT _cpa_waiting STREQUAL "")
    list(POP_FRONT _cpa_waiting _cpa_target)
    if(NOT TARGET "${_cpa_target}" OR _cpa_target IN_LIST _cpa_seen)
      continue()
    endif()
    list(APPEND _cpa_seen "${_cpa_target}")

    set(_cpa_names
      COMPILE_DEFINITIONS COMPILE_FEATURES COMPILE_OPTIONS INCLUDE_DIRECTORIES SYSTEM_INCLUDE_DIRECTORIES
      LINK_DEPENDS LINK_DIRECTORIES LINK_LIBRARIES LINK_LIBRARIES_DIRECT LINK_LIBRARIES_DIRECT_EXCLUDE LINK_OPTIONS
      POSITION_INDEPENDENT_CODE PRECOMPILE_HEADERS SOURCES HEADER_SETS CXX_MODULE_SETS)
    list(TRANSFORM _cpa_names PREPEND INTERFACE_)
    list(APPEND _cpa_names TYPE IMPORTED ALIASED_TARGET IMPORTED_CONFIGURATIONS SYSTEM IMPORTED_NO_SYSTEM FRAMEWORK DEPRECATION)
    set(_cpa_configs DEBUG NOCONFIG RELEASE RELWITHDEBINFO MINSIZEREL)
    get_property(_cpa_more TARGET "${_cpa_target}" PROPERTY IMPORTED_CONFIGURATIONS)
    if(DEFINED CMAKE_TRY_COMPILE_CONFIGURATION)
      list(APPEND _cpa_more ${CMAKE_TRY_COMPILE_CONFIGURATION})
    endif()
    string(TOUPPER "${_cpa_configs};${_cpa_more}" _cpa_configs)
    list(TRANSFORM _cpa_configs PREPEND _)
    list(REMOVE_DUPLICATES _cpa_configs)
    foreach(_cpa_config IN LISTS _cpa_configs ITEMS "")
      list(APPEND _cpa_names MAP_IMPORTED_CONFIG${_cpa_config})
      foreach(_cpa_name LOCATION IMPLIB LIBNAME NO_SONAME OBJECTS LINK_INTERFACE_LIBRARIES LINK_INTERFACE_LANGUAGES LINK_DEPENDENT_LIBRARIES)
        list(APPEND _cpa_names IMPORTED_${_cpa_name}${_cpa_config})
      endforeach()
    endforeach()

    foreach(_cpa_name IN LISTS _cpa_names)
      get_target_property(_cpa_value "${_cpa_target}" ${_cpa_name})
      if(NOT _cpa_value STREQUAL "_cpa_value-NOTFOUND")
        _cpa_add("${_cpa_name} of ${_cpa_target}" "${_cpa_value}")
        string(REGEX MATCHALL "[-A-Za-z0-9_.+]+(::[-A-Za-z0-9_.+]+)*" _cpa_words "${_cpa_value}")
        list(APPEND _cpa_waiting ${_cpa_words})
      endif()
    endforeach()
  endwhile()
  set(_cpa_question "${_cpa_question}" PARENT_SCOPE)
endfunction()
