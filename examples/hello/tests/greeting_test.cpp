// The checks must stay in a release build too.
#undef NDEBUG
#include "hello/greeting.hpp"

#include <cassert>

int main() {
  assert(hello::greeting("CMake") == "Hello, CMake!");
  assert(hello::greeting("") == "Hello, world!");
}
