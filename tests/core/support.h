// Small seeded instances, all feasible, and their optimum by brute force.
#pragma once

#include "model/instance.h"
#include "model/random.h"

namespace redblue {

// Plain, partial or two-sided.
RedBlue random_red_blue(Random& random);
MinKUnion random_min_k_union(Random& random);
// With at-least gates, constants, repeated inputs and gates that the output does not read.
Circuit random_circuit(Random& random);
// One of the three.
Problem random_problem(Random& random);

// Tries every choice of sets or variables.
int brute_force(const Problem& problem);

}  // namespace redblue
