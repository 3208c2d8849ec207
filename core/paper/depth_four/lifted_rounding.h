// Algorithm 2's two ways to round a lifted point (Lemmas 6.10 and 6.12), with the repairs that "with high
// probability" needs at small sizes.
#pragma once

#include "model/random.h"
#include "model/run.h"
#include "model/trace.h"
#include "paper/depth_four/lifted_lp.h"

namespace redblue::paper {

// Definition 6.1's partial solution: the variables satisfy every red neighbour of the gates.
struct PartialSolution {
  Indices gates;      // J_ALG
  Indices variables;  // S_ALG
};

struct RoundingConstants {
  int opt = 1;
  double a = 1;         // the paper's A
  double sampling = 1;  // the first case takes a variable with probability β times this
};

// 12 log|S| log(|S|² m) ln n
double published_sampling(const Layers& depth4);

PartialSolution round_lifted_point(const Depth4& instance, const LiftedPoint& point,
                                   RoundingConstants constants, Random& random, Run& run, Trace& trace);

// The gates, with a greedy cover of their red neighbours.
PartialSolution with_greedy_cover(const Depth4& instance, const Indices& gates);

int gate_of_largest_x(const LpPoint& point);

}  // namespace redblue::paper
