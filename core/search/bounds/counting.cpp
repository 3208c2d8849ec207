#include "search/bounds/counting.h"

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>

#include "model/adjacency.h"

namespace redblue {
namespace {

// Capped, as no element lies in more sets than that.
double binomial(int n, int k) {
  double ways = k <= n ? 1 : 0;
  for (int i = 0; i < std::min(k, n - k) && ways < 1e9; ++i) ways = ways * (n - i) / (i + 1);
  return ways;
}

class SetCounts {
 public:
  explicit SetCounts(const MinKUnion& instance) : element_count_(instance.element_count) {
    std::vector<Indices> sets = instance.sets;
    for (Indices& set : sets) std::sort(set.begin(), set.end());
    std::sort(sets.begin(), sets.end());
    for (auto from = sets.begin(), to = from; from != sets.end(); from = to) {
      to = std::find_if(from, sets.end(), [&](const Indices& set) { return set != *from; });
      const int copies = static_cast<int>(to - from);
      if (from->empty()) empty_sets_ = copies;
      for (const int element : *from) memberships_.push_back({element, count(*from), -copies});
    }
    std::sort(memberships_.begin(), memberships_.end());
  }

  // A set of size s gives 1/s to each of its elements. Among `size` elements, one lies in at most
  // C(size - 1, s - 1) different sets of size s.
  double most_sets_within(int size) const {
    std::vector<double> share(element_count_);
    double room = 0;
    for (int i = 0; i < count(memberships_); ++i) {
      const auto [element, set_size, negated_copies] = memberships_[i];
      if (i == 0 || memberships_[i - 1][0] != element || memberships_[i - 1][1] != set_size)
        room = binomial(size - 1, set_size - 1);
      if (room-- > 0.5) share[element] -= static_cast<double>(negated_copies) / set_size;
    }
    std::sort(share.begin(), share.end(), std::greater());
    return std::accumulate(share.begin(), share.begin() + size, static_cast<double>(empty_sets_));
  }

 private:
  int element_count_;
  int empty_sets_ = 0;
  std::vector<std::array<int, 3>> memberships_;
};

}  // namespace

Cost counting_bound(const Problem& problem) {
  const auto* instance = std::get_if<MinKUnion>(&problem);
  if (!instance) return 0;
  const SetCounts counts(*instance);
  const Indices sizes = all_indices(instance->element_count + 1);
  const int least = *std::partition_point(sizes.begin(), sizes.end() - 1, [&](int size) {
    return counts.most_sets_within(size) < instance->k - 1e-3;
  });
  std::vector<Cost> weights = instance->weights.paid;
  weights.resize(instance->element_count, instance->weights.one);
  std::sort(weights.begin(), weights.end());
  return std::accumulate(weights.begin(), weights.begin() + least, Cost{0});
}

}  // namespace redblue
