// Every problem here is one circuit of threshold gates over weighted variables.
#pragma once

#include "model/instance.h"
#include "model/prune.h"

namespace redblue {

// Min k-Union as partial Red-Blue: each set gets a blue element of its own, and k must be covered.
RedBlue as_red_blue(const MinKUnion& instance);

// A circuit with the same optimum. Its first variables are the red elements, or the union's elements;
// with two-sided error, one more for each blue element pays for missing it; last comes one for each set
// that has a weight of its own.
// The sets are its first gates, and the blue elements the next.
Circuit as_circuit(const Problem& problem);

// The sets that have a variable in that circuit.
Indices priced_sets(const Problem& problem);

// Turns a satisfying assignment of as_circuit(problem) into a pruned solution that costs no more.
Solution solution_from_assignment(const Problem& problem, const Indices& true_variables,
                                  const PruneRule& rule = {});

// The way back, at the same cost.
Indices assignment_from_solution(const Problem& problem, const Solution& solution);

}  // namespace redblue
