#include "search/bounds/cutting_planes.h"

#include <algorithm>
#include <cmath>

#include "search/bounds/odd_sums.h"

namespace redblue {
namespace {

constexpr int kStepsPerBound = 20;
constexpr int kStepsPerRound = 100;
constexpr int kRoundsBeforeCuts = 2;
constexpr int kMostWalks = 20'000;
// It ends after this many rounds that together gain less than a tenth of a step, or a trifle of the bound.
constexpr int kIdleRounds = 15;

class CuttingPlanes : public Method {
 public:
  CuttingPlanes(Part& part, Random random)
      : part_(part), random_(random), lp_(*part.set_cover, part.typical_weight) {
    lp_.begin_run();
  }

  Work advance(Work budget) override {
    Work work = 0;
    while (work < budget && !part_.solved() && round_ - gained_in_ < kIdleRounds) {
      lp_.step();
      work += 2 * lp_.rows().columns.entry_count() + 5 * (count(lp_.rows().side) + count(part_.weight));
      if (++steps_ % kStepsPerBound == 0) prove();
      if (steps_ % kStepsPerRound == 0) end_round(work);
    }
    return work;
  }

 private:
  void prove() {
    const double bound = lp_.bound();
    part_.prove(static_cast<Cost>(std::ceil(std::max(0.0, bound))),
                round_ < kRoundsBeforeCuts ? "lp" : "cutting-planes");
    if (bound > last_gain_ + 0.1 + 1e-5 * bound) {
      last_gain_ = bound;
      gained_in_ = round_;
    }
  }

  void end_round(Work& work) {
    if (++round_ >= kRoundsBeforeCuts) {
      const int walks = std::min(kMostWalks, 10 + part_.set_cover->row_count() / 2);
      lp_.exchange_cuts(violated_odd_sums(lp_.rows(), lp_.values(), walks, random_, work));
    }
    lp_.begin_run();
  }

  Part& part_;
  Random random_;
  CoveringLp lp_;
  Work steps_ = 0;
  int round_ = 0;
  int gained_in_ = 0;
  double last_gain_ = 0;
};

}  // namespace

std::unique_ptr<Method> cutting_planes(Part& part, Random random) {
  return std::make_unique<CuttingPlanes>(part, random);
}

}  // namespace redblue
