// Lemma 4.1: MMSA of depth 2t + 2, with the algorithm for depth 2t as the separation oracle of an LP.
#pragma once

#include "paper/layering/layers.h"
#include "paper/sweep.h"

namespace redblue::paper {

// The scale is τ = A_{2t+2} / (2 + 2 ln N). The depth is even and at least 6, the layers have no constant
// gates, and the answers are nodes.
Sweep recursion_sweep(const Layers& layers, Run& run);

}  // namespace redblue::paper
