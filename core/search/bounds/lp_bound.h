// The plain LP relaxation of a part, solved by GLPK a few pivots at a time. It is weak in general, but
// strong on at-least gates, where disjoint cuts are not.
#pragma once

#include <memory>

#include "model/run.h"
#include "search/presolve/part.h"

namespace redblue {

std::unique_ptr<Method> lp_bound(Part& part, Run& run);

}  // namespace redblue
