// `exact`: GLPK's branch and cut on the natural integer program. It starts from greedy's answer, and
// rounds each node's LP point, so it has an answer and a proven bound whenever the time runs out.
#pragma once

#include "model/algorithm.h"

namespace redblue {

void run_exact(const Task& task);

}  // namespace redblue
