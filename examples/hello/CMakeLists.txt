cmake_minimum_required(VERSION 3.25)
project(hello VERSION 1.0.0 LANGUAGES CXX)

add_library(greeting src/greeting.cpp)
target_sources(greeting PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/hello/greeting.hpp)
target_compile_features(greeting PUBLIC cxx_std_17)

add_executable(hello src/main.cpp)
target_link_libraries(hello PRIVATE greeting)

enable_testing()
add_executable(greeting_test tests/greeting_test.cpp)
target_link_libraries(greeting_test PRIVATE greeting)
add_test(NAME greeting COMMAND greeting_test)
add_test(NAME program COMMAND hello presets)
set_tests_properties(program PROPERTIES PASS_REGULAR_EXPRESSION "Hello, presets!")

install(TARGETS hello greeting FILE_SET HEADERS)
include(CPack)
