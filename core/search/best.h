// `best`: an anytime solver. docs/algorithms.md describes its parts.
#pragma once

#include "model/algorithm.h"

namespace redblue {

void run_best(const Task& task);

}  // namespace redblue
