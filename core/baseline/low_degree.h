// `low-degree`, the Õ(√m) method that the paper improves on. For each bound on a set's red size: drop
// larger sets, ignore red elements in more than √(m / log k) sets, and run weighted greedy Set Cover.
#pragma once

#include "model/algorithm.h"

namespace redblue {

// Throws InputError for a problem other than Red-Blue.
void run_low_degree(const Task& task);

}  // namespace redblue
