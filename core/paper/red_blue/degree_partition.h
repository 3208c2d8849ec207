// Lemma 3.1. Groups the sets by red degree, setting aside the most shared red elements, so that within a
// class no red element lies in many sets.
#pragma once

#include <limits>
#include <vector>

#include "model/adjacency.h"

namespace redblue::paper {

struct DegreePartition {
  // The paper's (J_α, R_α).
  struct Class {
    Indices sets;
    double degree = 1;  // r_α: each set has from r_α to 2 r_α elements of R_α
    int round = 0;      // R_α is what is left after this round
  };
  std::vector<Class> classes;
  // The sets whose red elements are all set aside. The lemma's loop would never place them.
  Indices free_sets;
  // For each red element, the round that set it aside.
  Indices aside_in;
  // ⌊log r⌋ + 1, which stands for the lemma's log n.
  int rounds = 1;

  static constexpr int kNever = std::numeric_limits<int>::max();

  bool counts(const Class& part, int red) const { return aside_in[red] > part.round; }
};

int partition_rounds(int largest_degree);

// Partitions `sets`, and sets aside at most n0 red elements. `holders` lists each red element's sets.
DegreePartition partition_by_red_degree(const RedBlue& instance, const Adjacency& holders, Indices sets,
                                        double n0);

}  // namespace redblue::paper
