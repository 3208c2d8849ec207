// Drops the sets or variables that a feasible solution does not need.
#pragma once

#include "model/instance.h"
#include "model/trace.h"

namespace redblue {

struct PruneRule {
  Indices kept = {};
  // With two-sided error: no blue element is given up, even where missing it is cheaper.
  bool keeps_coverage = false;
  // Otherwise, in a circuit so large that trying each variable would take seconds, some are kept untried.
  bool thorough = false;
};

// The result is feasible, no dearer, and has nothing left that could go.
Solution prune(const Problem& problem, Solution solution, const PruneRule& rule = {});
Solution prune(const Circuit& circuit, Solution solution, const PruneRule& rule = {});

// The same, with a `prune` step if anything was dropped.
Solution prune(const Problem& problem, const Solution& solution, Trace& trace);

}  // namespace redblue
