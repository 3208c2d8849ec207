// The step that shows a lifted point: its values, the same conditioned on each gate and variable, and its LP.
#pragma once

#include "paper/depth_four/lifted_search.h"

namespace redblue::paper {

Record describe_lifted_point(const Depth4& instance, LpGuess guess, const LiftedSearch& found);

const char* name_of(LiftedSearch::Outcome outcome);

}  // namespace redblue::paper
