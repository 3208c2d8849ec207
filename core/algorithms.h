// The table of algorithms. A new algorithm is one file and one row in algorithms.cpp.
#pragma once

#include <span>
#include <string>

#include "model/algorithm.h"

namespace redblue {

struct AlgorithmInfo {
  const char* name;
  const char* summary;
  Algorithm run;
  bool unit_costs = false;  // it knows no weights
};

std::span<const AlgorithmInfo> algorithms();

// Throws InputError for an unknown name.
const AlgorithmInfo& find_algorithm(const std::string& name);

}  // namespace redblue
