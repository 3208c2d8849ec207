#include "baseline/cheapest_first.h"

#include <algorithm>
#include <queue>

#include "model/adjacency.h"

namespace redblue {
namespace {

struct Offer {
  Cost price;
  Cost gain;
  int set;

  // "Is worse than": by ratio, then by gain, then by index.
  bool operator<(const Offer& other) const {
    const double mine = static_cast<double>(price) * other.gain;
    const double theirs = static_cast<double>(other.price) * gain;
    if (mine != theirs) return mine > theirs;
    return gain != other.gain ? gain < other.gain : set > other.set;
  }
};

class Picker {
 public:
  Picker(const RedBlue& instance, const PricingRule& rule)
      : instance_(instance),
        rule_(rule),
        holders_of_red_(sets_of_red(instance)),
        holders_of_blue_(sets_of_blue(instance)),
        red_covered_(instance.red_count),
        blue_covered_(instance.blue_count),
        price_(instance.sets.size()),
        gain_(instance.sets.size()),
        needed_(instance.two_sided ? instance.blue_count : instance.required_blue()) {
    for (int set = 0; set < count(instance.sets); ++set) {
      price_[set] = instance.weights.of_set(set);
      for (const int red : instance.sets[set].red)
        price_[set] += counts(red) ? instance.weights.of_paid(red) : 0;
      for (const int blue : instance.sets[set].blue) gain_[set] += worth(blue);
      enqueue(set);
    }
    for (int blue = 0; instance.two_sided && blue < instance.blue_count; ++blue) cost_ += worth(blue);
  }

  // A falling price is queued at once. A falling gain is noticed when its offer comes up.
  std::vector<Pick> run() {
    std::vector<Pick> picks;
    while (needed_ > 0 && !queue_.empty()) {
      const Offer offer = queue_.top();
      queue_.pop();
      if (offer.price != price_[offer.set]) continue;
      if (offer.gain != gain(offer.set)) {
        enqueue(offer.set);
      } else if (instance_.two_sided && offer.price > offer.gain) {
        break;
      } else {
        picks.push_back(take(offer.set));
      }
    }
    return picks;
  }

 private:
  bool counts(int red) const { return rule_.ignored_red.empty() || !rule_.ignored_red[red]; }
  Cost worth(int blue) const { return instance_.two_sided ? instance_.weights.of_missed(blue) : 1; }
  Cost gain(int set) const { return instance_.two_sided ? gain_[set] : std::min<Cost>(gain_[set], needed_); }

  void enqueue(int set) {
    const bool dropped = !rule_.dropped_sets.empty() && rule_.dropped_sets[set];
    if (!dropped && gain(set) > 0) queue_.push({price_[set], gain(set), set});
  }

  Pick take(int set) {
    Pick pick{set, price_[set], instance_.weights.of_set(set), 0, 0, 0};
    if (instance_.two_sided) cost_ -= gain_[set];
    for (const int blue : instance_.sets[set].blue) {
      if (std::exchange(blue_covered_[blue], true)) continue;
      ++pick.new_blue;
      for (const int holder : holders_of_blue_[blue]) gain_[holder] -= worth(blue);
    }
    needed_ -= std::min(needed_, pick.new_blue);
    for (const int red : instance_.sets[set].red) {
      if (std::exchange(red_covered_[red], true)) continue;
      const Cost weight = instance_.weights.of_paid(red);
      pick.new_cost += weight;
      if (weight == 0 || !rule_.discount_covered || !counts(red)) continue;
      for (const int holder : holders_of_red_[red]) {
        price_[holder] -= weight;
        enqueue(holder);
      }
    }
    pick.cost = cost_ += pick.new_cost;
    pick.still_needed = needed_;
    return pick;
  }

  const RedBlue& instance_;
  const PricingRule& rule_;
  Adjacency holders_of_red_;
  Adjacency holders_of_blue_;
  std::vector<char> red_covered_;
  std::vector<char> blue_covered_;
  std::vector<Cost> price_;
  std::vector<Cost> gain_;
  int needed_;
  Cost cost_ = 0;
  std::priority_queue<Offer> queue_;
};

}  // namespace

std::vector<Pick> cheapest_first(const RedBlue& instance, const PricingRule& rule) {
  return Picker(instance, rule).run();
}

Solution sets_picked(const std::vector<Pick>& picks) {
  Solution sets;
  for (const Pick& pick : picks) sets.push_back(pick.set);
  return sets;
}

}  // namespace redblue
