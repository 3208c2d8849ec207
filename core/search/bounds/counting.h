// Few elements hold few sets: u vertices of a simple graph have at most u(u - 1)/2 edges.
#pragma once

#include "model/instance.h"

namespace redblue {

// A proven bound for a feasible instance of Min k-Union, and 0 for the other problems.
Cost counting_bound(const Problem& problem);

}  // namespace redblue
