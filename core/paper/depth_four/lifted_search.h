// Finds a feasible point of the lifted LP. Written out whole, that LP has |S| times as many columns as
// (11)-(17). But any feasible point will do, so it is solved over a small support, which the base LP
// suggests and which is widened only if it holds no feasible point.
#pragma once

#include <vector>

#include "model/run.h"
#include "paper/depth_four/lifted_lp.h"

namespace redblue::paper {

struct LiftedSearch {
  enum class Outcome {
    Product,     // the base LP has an integral point
    Lifted,      // the lifted LP was solved
    Infeasible,  // on the full support, which rejects the guess
    Oversized,   // no support that is small enough to lift holds a feasible point; `point` is not lifted
    OutOfTime
  };
  Outcome outcome = Outcome::Infeasible;
  LiftedPoint point;
  // The last LP solved and its solution, if they were asked for.
  LabelledLp model;
  std::vector<double> values;
};

LiftedSearch find_lifted_point(const Depth4& instance, LpGuess guess, Run& run, bool with_model);

}  // namespace redblue::paper
