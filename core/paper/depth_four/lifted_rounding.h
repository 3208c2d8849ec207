// Algorithm 2's two ways to round a lifted point (Lemmas 6.10 and 6.12), with the repairs that "with high
// probability" needs at small sizes.
#pragma once

#include "model/random.h"
#include "model/run.h"
#include "model/trace.h"
#include "paper/depth_four/analysis.h"

namespace redblue::paper {

// Definition 6.1's partial solution: the variables satisfy every red neighbour of the gates.
struct PartialSolution {
  Indices gates;      // J_ALG
  Indices variables;  // S_ALG
  Indices repairs;    // those of the variables that a fallback chose
};

PartialSolution round_lifted_point(const Depth4& instance, const LiftedPoint& point,
                                   RoundingConstants constants, Random& random, Run& run, Trace& trace);

// The gates, with a greedy cover of their red neighbours.
PartialSolution with_greedy_cover(const Depth4& instance, const Indices& gates);

int gate_of_largest_x(const LpPoint& point);

}  // namespace redblue::paper
