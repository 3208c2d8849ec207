// The loop that `greedy` and `low-degree` share: take the set with the least red per new blue element.
#pragma once

#include <vector>

#include "model/instance.h"

namespace redblue {

struct Pick {
  int set;
  Cost price;     // what the rule counted against the set
  Cost new_cost;  // what it really adds
  int new_blue;
  Cost cost;  // of all picks so far
  int still_needed;
};

struct PricingRule {
  // Whether a red element stops counting once it is covered.
  bool discount_covered = true;
  // Empty for none.
  std::vector<char> dropped_sets;
  std::vector<char> ignored_red;
};

// The picks in order. They cover too little only if the sets that are not dropped do.
// With two-sided error, the loop ends when a set would cost more than it gains.
std::vector<Pick> cheapest_first(const RedBlue& instance, const PricingRule& rule);

Solution sets_picked(const std::vector<Pick>& picks);

}  // namespace redblue
