// The proof that a person can check by eye: needs that share nothing, so that every answer pays for each.
#pragma once

#include <vector>

#include "model/instance.h"

namespace redblue {

// Every answer makes `node` true, and no choice without one of `variables` does.
struct CircuitNeed {
  int node;
  Indices variables;
  Cost cost;  // of the cheapest of them
};

// Needs of a satisfiable circuit whose costs add up to `bound`, or none if a short search finds no such.
std::vector<CircuitNeed> disjoint_needs(const Circuit& circuit, Cost bound);

}  // namespace redblue
