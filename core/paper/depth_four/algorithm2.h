// Algorithm 2: MMSA of depth 4 within Õ(N^(1/3)) (Section 6).
#pragma once

#include "paper/layering/layers.h"
#include "paper/sweep.h"

namespace redblue::paper {

// The scale is the first case's sampling factor, and also A until that reaches m^(1/3). The layers have no
// constant gates, and the answers are nodes.
Sweep algorithm2_sweep(const Layers& layers, Run& run);

}  // namespace redblue::paper
