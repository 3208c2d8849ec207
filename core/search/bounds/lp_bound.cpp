#include "search/bounds/lp_bound.h"

#include <algorithm>

#include "lp/circuit_program.h"
#include "lp/simplex.h"

namespace redblue {
namespace {

class LpBound : public Method {
 public:
  LpBound(Part& part, Run& run) : part_(part), run_(run), simplex_(circuit_program(part.circuit())) {}

  Work advance(Work budget) override {
    // Going on after a pause costs a factorisation, so a turn is never very short.
    constexpr Work kFewestPivots = 100;
    const Work per_pivot = 20LL * part_.parents.entry_count();
    const Work pivots = std::max(kFewestPivots, budget / per_pivot);
    const LpStatus status = simplex_.solve(run_, Simplex::Method::Dual, static_cast<int>(pivots));
    if (status == LpStatus::Optimal) part_.prove(proven_bound(part_.circuit(), simplex_.objective()), "lp");
    return status == LpStatus::Paused ? pivots * per_pivot : 0;
  }

 private:
  Part& part_;
  Run& run_;
  Simplex simplex_;
};

}  // namespace

std::unique_ptr<Method> lp_bound(Part& part, Run& run) { return std::make_unique<LpBound>(part, run); }

}  // namespace redblue
