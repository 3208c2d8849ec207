// Simulated annealing's schedule, without a clock: cooling runs that grow longer and longer.
#pragma once

#include <cmath>

#include "model/random.h"
#include "search/presolve/part.h"

namespace redblue {

class Cooling {
 public:
  // The temperatures are in typical weights, and the first run's length is per wire.
  Cooling(const Part& part, double hot, double cold, Work first_length)
      : hot_(hot * part.typical_weight),
        cold_(cold * part.typical_weight),
        length_(first_length * part.parents.entry_count()) {}

  void pass(Work work) {
    elapsed_ += work;
    if (elapsed_ >= length_) {
      elapsed_ = 0;
      length_ += length_ * 3 / 4;
    }
    temperature_ = hot_ + (cold_ - hot_) * static_cast<double>(elapsed_) / static_cast<double>(length_);
    uphill_chance_ = std::exp(-1 / temperature_);
  }

  // By how much the next move may raise the cost.
  Cost allowance(Random& random) const {
    const double draw = random.unit();
    return draw < uphill_chance_ ? static_cast<Cost>(-temperature_ * std::log(draw + 1e-30)) : 0;
  }

 private:
  double hot_;
  double cold_;
  Work length_;
  Work elapsed_ = 0;
  double temperature_ = 0;
  double uphill_chance_ = 0;
};

}  // namespace redblue
