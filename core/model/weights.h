// What things cost. Weights are whole numbers of a small unit, so that sums are exact.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

namespace redblue {

using Cost = std::int64_t;

// A list that is empty leaves its things at their usual weight.
struct Weights {
  std::vector<Cost> paid;    // red elements, the union's elements or variables; usually 1
  std::vector<Cost> missed;  // blue elements, with two-sided error; usually 1
  std::vector<Cost> sets;    // of Red-Blue; usually 0
  Cost one = 1;              // the weight that the user writes as 1: a power of ten

  bool given() const { return !paid.empty() || !missed.empty() || !sets.empty(); }
  Cost of_paid(int index) const { return paid.empty() ? one : paid[index]; }
  Cost of_missed(int blue) const { return missed.empty() ? one : missed[blue]; }
  Cost of_set(int set) const { return sets.empty() ? 0 : sets[set]; }

  Cost of_paid(const std::vector<int>& indices) const {
    Cost sum = 0;
    for (const int index : indices) sum += of_paid(index);
    return sum;
  }

  // As the user writes it. Within the limits, different costs give different numbers.
  double number(Cost cost) const { return static_cast<double>(cost) / static_cast<double>(one); }

  // For the fields that hold a cost as an int. They are exact where the weights are whole and their sum fits.
  int rounded_down(Cost cost) const {
    return static_cast<int>(std::min<Cost>(cost / one, std::numeric_limits<int>::max()));
  }
  int rounded_up(Cost cost) const { return rounded_down(cost + one - 1); }
};

}  // namespace redblue
