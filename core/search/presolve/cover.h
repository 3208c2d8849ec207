// A circuit of depth at most 3, seen as weighted partial Red-Blue again, for the methods that know that
// shape.
#pragma once

#include <optional>

#include "search/presolve/weighted_circuit.h"

namespace redblue {

// The red elements are the circuit's variables, under the same numbers.
struct Cover {
  std::vector<Cost> red_weight;
  Indices blue_weight;
  int required = 0;          // of blue weight
  int spare = 0;             // the blue weight that may stay uncovered
  long long path_count = 0;  // from a blue element through a set to a red one
  Adjacency red_of;
  Adjacency blue_of;
  Adjacency sets_of_red;
  Adjacency sets_of_blue;

  int red_count() const { return count(red_weight); }
  int blue_count() const { return count(blue_weight); }
  int set_count() const { return red_of.size(); }
};

// For a part's circuit.
std::optional<Cover> as_cover(const WeightedCircuit& weighted);

}  // namespace redblue
