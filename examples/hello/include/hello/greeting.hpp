#pragma once

#include <string>

namespace hello {

// Greets the world where the name is empty.
std::string greeting(const std::string& name);

}  // namespace hello
