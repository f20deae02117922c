#include "hello/greeting.hpp"

std::string hello::greeting(const std::string& name) {
  return "Hello, " + (name.empty() ? "world" : name) + "!";
}
