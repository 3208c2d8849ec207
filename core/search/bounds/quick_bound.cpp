#include "search/bounds/quick_bound.h"

#include "model/reductions.h"
#include "search/bounds/branch_and_bound.h"
#include "search/presolve/presolve.h"

namespace redblue {

// The root of the exact search, and no more.
Cost quick_lower_bound(const Problem& problem) {
  Presolved split = only_split(as_circuit(problem));
  Cost bound = split.forced_cost;
  for (WeightedCircuit& piece : split.parts) {
    Part part(std::move(piece));
    branch_and_bound(part, disjoint_cuts(part), Aim::Optimum)->advance(1);
    bound += part.bound * part.step;
  }
  return bound;
}

}  // namespace redblue
