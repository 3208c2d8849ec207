#include "search/bounds/quick_bound.h"

#include "model/reductions.h"
#include "search/bounds/branch_and_bound.h"

namespace redblue {

// The root of the exact search, and no more.
int quick_lower_bound(const Problem& problem) {
  Part part(with_unit_weights(as_circuit(problem)));
  branch_and_bound(part, disjoint_cuts(part), Aim::Optimum)->advance(1);
  return part.bound;
}

}  // namespace redblue
