#include "baseline/cheapest_first.h"

#include <algorithm>
#include <queue>

#include "model/adjacency.h"

namespace redblue {
namespace {

struct Offer {
  int price;
  int gain;
  int set;

  // "Is worse than": by ratio, then by gain, then by index.
  bool operator<(const Offer& other) const {
    const long long mine = 1LL * price * other.gain;
    const long long theirs = 1LL * other.price * gain;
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
        new_blue_(instance.sets.size()),
        needed_(instance.two_sided ? instance.blue_count : instance.required_blue()) {
    for (int set = 0; set < count(instance.sets); ++set) {
      for (const int red : instance.sets[set].red) price_[set] += counts(red);
      new_blue_[set] = count(instance.sets[set].blue);
      enqueue(set);
    }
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
  int gain(int set) const { return std::min(new_blue_[set], needed_); }

  void enqueue(int set) {
    const bool dropped = !rule_.dropped_sets.empty() && rule_.dropped_sets[set];
    if (!dropped && gain(set) > 0) queue_.push({price_[set], gain(set), set});
  }

  Pick take(int set) {
    Pick pick{set, price_[set], 0, new_blue_[set], 0, 0};
    needed_ -= gain(set);
    for (const int blue : instance_.sets[set].blue) {
      if (std::exchange(blue_covered_[blue], true)) continue;
      for (const int holder : holders_of_blue_[blue]) --new_blue_[holder];
    }
    for (const int red : instance_.sets[set].red) {
      if (std::exchange(red_covered_[red], true)) continue;
      ++pick.new_red;
      if (!rule_.discount_covered || !counts(red)) continue;
      for (const int holder : holders_of_red_[red]) {
        --price_[holder];
        enqueue(holder);
      }
    }
    red_cost_ += pick.new_red;
    pick.cost = red_cost_ + (instance_.two_sided ? needed_ : 0);
    pick.still_needed = needed_;
    return pick;
  }

  const RedBlue& instance_;
  const PricingRule& rule_;
  Adjacency holders_of_red_;
  Adjacency holders_of_blue_;
  std::vector<char> red_covered_;
  std::vector<char> blue_covered_;
  Indices price_;
  Indices new_blue_;
  int needed_;
  int red_cost_ = 0;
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
