// Positive-negative partial set cover as Red-Blue Set Cover, whole or partial.
#pragma once

#include "paper/sweep.h"

namespace redblue::paper {

// Adds a set for each blue element, which holds it and a red element of its own: the price of missing it.
// The new sets and elements come after the old.
Instance with_miss_sets(const Instance& two_sided);

// A sweep of sweeps. Its run of scale 0 goes through `with_miss_sets`. Each other is Section 1.1's: it lets
// scale − 1 blue elements be missed, and solves Partial Red-Blue. They all have 0 as their guess, and a
// replay with any other guess is of a run inside the first.
void solve_two_sided(const Task& task, const Plan& plan);

}  // namespace redblue::paper
