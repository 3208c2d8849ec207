// What is left of a cover at a node of the search, packed for the loops of cost_sharing.cpp.
// A pair is a blue element with an open red element of one of its sets. An option is one of a blue
// element's sets, as the pairs that it needs.
#pragma once

#include "search/bounds/branch_and_bound.h"

namespace redblue {

class OpenCover {
 public:
  struct Blue {
    int weight;
    int first_option;
    int end_option;
  };

  explicit OpenCover(const Cover& cover);

  // The decisions are about red elements. False if no answer below the cutoff agrees with them.
  bool narrow(const Decisions& decisions, Cost cutoff);

  int all_pairs() const { return count(red_of_pair_); }
  Work work() const {
    return 2 * (cover_.red_of.entry_count() + cover_.blue_of.entry_count()) + 6 * count(entries);
  }

  Indices taken;
  Cost cost = 0;         // of the taken red elements
  int still_needed = 0;  // of blue weight
  int in_reach = 0;
  std::vector<Blue> blues;
  // Option i is entries[starts[i]] up to entries[starts[i + 1]], which index `pairs` and `red`.
  Indices starts;
  Indices entries;
  Indices pairs;  // their numbers among all pairs, which hold from node to node
  Indices red;

 private:
  void price_sets(const Decisions& decisions, Cost cutoff);
  void add_option(std::span<const int> its_pairs, const Decisions& decisions);

  const Cover& cover_;
  Indices red_of_pair_;
  Adjacency pairs_of_option_;  // in the order of cover.sets_of_blue
  Indices position_of_pair_;
  std::vector<Cost> price_;
};

}  // namespace redblue
