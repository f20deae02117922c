#include <cstdio>

#include "hello/greeting.hpp"

int main(int argc, char** argv) {
  std::puts(hello::greeting(argc > 1 ? argv[1] : "").c_str());
}
