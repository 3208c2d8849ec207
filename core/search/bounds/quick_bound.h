#pragma once

#include "model/instance.h"

namespace redblue {

// A proven lower bound for a feasible instance, from a small fixed amount of work.
Cost quick_lower_bound(const Problem& problem);

}  // namespace redblue
