#pragma once

#include <map>
#include <string>

namespace redblue {

using Parameters = std::map<std::string, double>;

}  // namespace redblue
