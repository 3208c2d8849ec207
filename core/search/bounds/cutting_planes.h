// The LP of a sparse Set Cover, tightened by round after round of zero-half cuts.
#pragma once

#include <memory>

#include "model/random.h"
#include "search/presolve/part.h"

namespace redblue {

std::unique_ptr<Method> cutting_planes(Part& part, Random random);

}  // namespace redblue
