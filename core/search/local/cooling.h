// Simulated annealing's schedule, without a clock: cooling runs that grow longer and longer.
#pragma once

#include <cmath>

#include "model/random.h"
#include "search/presolve/part.h"

namespace redblue {

class Cooling {
 public:
  Cooling(double hot, double cold, Work first_length) : hot_(hot), cold_(cold), length_(first_length) {}

  void pass(Work work) {
    elapsed_ += work;
    if (elapsed_ >= length_) {
      elapsed_ = 0;
      length_ += length_ * 3 / 4;
    }
    const double temperature =
        hot_ + (cold_ - hot_) * static_cast<double>(elapsed_) / static_cast<double>(length_);
    uphill_chance_ = std::exp(-1 / temperature);
  }

  // By how much the next move may raise the cost.
  int allowance(Random& random) const {
    int rise = 0;
    const double draw = random.unit();
    for (double chance = uphill_chance_; draw < chance; chance *= uphill_chance_) ++rise;
    return rise;
  }

 private:
  double hot_;
  double cold_;
  Work length_;
  Work elapsed_ = 0;
  double uphill_chance_ = 0;
};

}  // namespace redblue
