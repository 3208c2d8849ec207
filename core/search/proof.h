#pragma once

#include <vector>

#include "model/instance.h"
#include "model/result.h"

namespace redblue {

// Needs that share nothing and add up to `bound`, in the instance's own terms. None, if none are found.
std::vector<Need> needs_that_prove(const Instance& instance, Cost bound);

}  // namespace redblue
