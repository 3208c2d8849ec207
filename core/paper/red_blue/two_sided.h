// Positive-negative partial set cover as Red-Blue Set Cover.
#pragma once

#include "model/instance.h"

namespace redblue::paper {

// Adds a set for each blue element, which holds it and a red element of its own: the price of missing it.
// The new sets and elements come after the old.
Instance with_miss_sets(const Instance& two_sided);

}  // namespace redblue::paper
