// Shrinks a satisfiable circuit without changing its optimum. As every problem is a circuit, the same
// rules find forced, free and dominated sets, and equal elements.
#pragma once

#include "model/run.h"
#include "search/presolve/weighted_circuit.h"

namespace redblue {

// An optimal answer is `forced` with the members of an optimal answer of each part.
struct Presolved {
  Indices forced;
  Cost forced_cost = 0;
  std::vector<WeightedCircuit> parts;
};

// Does less if the time runs out.
Presolved presolve(Circuit circuit, Run& run);

// Leaves at most one part, and loses no minimal answer. No weight may be 0.
Presolved presolve_keeping_answers(Circuit circuit, Run& run);

// The least that makes parts: what is left of presolve when there is no time at all.
Presolved only_split(Circuit circuit);

}  // namespace redblue
