// Drops the sets or variables that a feasible solution does not need.
#pragma once

#include "model/instance.h"
#include "model/trace.h"

namespace redblue {

// The result is feasible, no dearer, and has nothing left that could go. The exception is a circuit so
// large that trying each variable would take seconds: there, some variables are kept untried.
Solution prune(const Problem& problem, Solution solution);

// The same, with a `prune` step if anything was dropped.
Solution prune(const Problem& problem, const Solution& solution, Trace& trace);

}  // namespace redblue
