// Algorithm 1: Red-Blue Set Cover within Õ(m^(1/3)) (Section 3), and its partial form (Appendix A).
#pragma once

#include "paper/sweep.h"

namespace redblue::paper {

// The scale is n0, the number of red elements that Lemma 3.1 may set aside. The instance is not two-sided.
Sweep algorithm1_sweep(const RedBlue& instance, Run& run);

// An algorithm that calls this one many times makes only this many of its most promising runs.
constexpr int kInnerRuns = 12;

}  // namespace redblue::paper
