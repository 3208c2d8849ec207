// One round of Sherali–Adams: every row and bound, times x_v and times 1 − x_v, for every v.
#pragma once

#include "paper/relaxations/moments.h"

namespace redblue::paper {

// Those of its rows that the point violates. Few of them ever bind, so the LP gets only these.
// A very long list is cut short, and the rest are found in a later round.
std::vector<LinearModel::Row> violated_products(const AffineProgram& program, const Moments& moments);

}  // namespace redblue::paper
