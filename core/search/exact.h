// `exact`: GLPK's branch and cut on the natural integer program. It starts from greedy's answer, and
// rounds each node's LP point, so it has an answer and a proven bound whenever the time runs out.
#pragma once

#include <optional>

#include "model/algorithm.h"

namespace redblue {

void run_exact(const Task& task);

// The value of that program's LP relaxation, unless it is infeasible or the time runs out.
std::optional<double> relaxation_value(const Problem& problem, Run& run);

}  // namespace redblue
