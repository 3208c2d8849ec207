#include "solve.h"

#include <limits>

#include "solver.h"

namespace redblue {

Result solve(const Instance& instance, const Options& options, const Observer& observer) {
  Solver solver(instance, options, observer);
  solver.advance(std::numeric_limits<double>::infinity());
  return solver.finish();
}

}  // namespace redblue
