// Presolve rules that compare two nodes of a simplified circuit. Each keeps an optimal answer, and
// stops after an amount of work in proportion to the circuit.
#pragma once

#include "search/presolve/weighted_circuit.h"

namespace redblue {

// A set or variable is False if all its readers are OR gates that also read one that is no dearer.
void drop_dominated_options(const WeightedCircuit& weighted, const Adjacency& parents,
                            std::vector<Fate>& fates);

// An OR gate, such as a blue element, is True if all its readers are AND gates that also read an OR of
// some of its inputs.
void drop_implied_demands(const Circuit& circuit, const Adjacency& parents, std::vector<Fate>& fates);

}  // namespace redblue
