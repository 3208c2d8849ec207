// GLPK's branch and cut, for a model that minimises a whole number.
#pragma once

#include <functional>
#include <vector>

#include "lp/simplex.h"

namespace redblue {

struct BranchAndCutEvents {
  // A node's LP point. The answer is an integral point better than any before, or empty.
  std::function<std::vector<double>(const std::vector<double>&)> round;
  std::function<void(const std::vector<double>&)> found;
  // No integral point is cheaper than this.
  std::function<void(double)> proved;
};

// `relaxation` must be solved to optimality, and the model feasible. Heeds the run's deadline.
void branch_and_cut(Simplex& relaxation, Run& run, const BranchAndCutEvents& events);

}  // namespace redblue
