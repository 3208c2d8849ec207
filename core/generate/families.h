// The families of generators.cpp. Each gets every one of its parameters, within its limits.
#pragma once

#include "generate/parameters.h"
#include "model/instance.h"
#include "model/random.h"

namespace redblue {

Instance uniform_red_blue(const Parameters& parameters, Random& random);
Instance skewed_red_blue(const Parameters& parameters, Random& random);
Instance planted_red_blue(const Parameters& parameters, Random& random);
Instance paired_red_blue(const Parameters& parameters, Random& random);
Instance greedy_trap(const Parameters& parameters, Random& random);
Instance points_and_disks(const Parameters& parameters, Random& random);
Instance points_and_squares(const Parameters& parameters, Random& random);
Instance random_hypergraph(const Parameters& parameters, Random& random);
Instance planted_hypergraph(const Parameters& parameters, Random& random);
Instance layered_random_circuit(const Parameters& parameters, Random& random);
Instance gap_circuit(const Parameters& parameters, Random& random);

inline int whole(const Parameters& parameters, const char* name) {
  return static_cast<int>(parameters.at(name));
}

// Throws unless the first parameter is at most the second.
void require_at_most(const Parameters& parameters, const char* smaller, const char* larger);

// Throws if an instance of this size would pass the limits.
void require_room(double names, double memberships);

// `size` distinct entries of `pool`, in its order.
Indices sample_of(const Indices& pool, int size, Random& random);

}  // namespace redblue
