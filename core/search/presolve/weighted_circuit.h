// The form in which `best` works on every problem: a circuit whose variables stand for groups of the
// original ones.
#pragma once

#include <vector>

#include "model/adjacency.h"
#include "model/instance.h"

namespace redblue {

struct WeightedCircuit {
  Circuit circuit;               // with a weight for every variable
  std::vector<Indices> members;  // for each variable, the original variables that it sets true

  Cost weight(int variable) const { return circuit.weights.paid[variable]; }
};

// Each variable stands for itself.
WeightedCircuit ungrouped(Circuit circuit);

int wire_count(const Circuit& circuit);

// What a presolve rule has decided about a node. A Required node must be true, and is paid for.
enum class Fate : char { Open, True, False, Required };

// Applies the fates, folds constants, merges equal gates and nested ones of one kind, and drops what
// the output does not read. The members of required variables are added to `forced`.
// In the result inputs are sorted, and the output is the last node. If nothing is left to decide, it is
// an AND of nothing; otherwise no gate is constant or has a single input.
WeightedCircuit simplify(WeightedCircuit weighted, const std::vector<Fate>& fates, Indices& forced);

// The one part of a simplified circuit, or none if nothing is left to decide.
std::vector<WeightedCircuit> single_part(WeightedCircuit weighted, Indices& forced);

// The parts of a simplified circuit that share no variable, each to be satisfied by itself. A part
// that is a single variable leaves nothing to decide, so its members are added to `forced` instead.
std::vector<WeightedCircuit> independent_parts(WeightedCircuit weighted, Indices& forced);

}  // namespace redblue
