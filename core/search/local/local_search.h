// The local searches of `best`, one to a file. Each keeps its costs up to date move by move.
#pragma once

#include <memory>

#include "model/random.h"
#include "search/presolve/part.h"

namespace redblue {

// For any circuit.
std::unique_ptr<Method> annealing(Part& part, Random random);
std::unique_ptr<Method> flipping(Part& part, Random random);

// For a part with a shortlist, on which the others do not work.
std::unique_ptr<Method> neighbours(Part& part, Random random);

// For a part that is Set Cover.
std::unique_ptr<Method> weighting_all_columns(Part& part, Random random);
std::unique_ptr<Method> weighting_core_columns(Part& part, Random random);

// For a part with a cover.
std::unique_ptr<Method> rebuilding(Part& part, Random random);
std::unique_ptr<Method> weighting(Part& part, Random random);
std::unique_ptr<Method> swapping(Part& part, Random random);

}  // namespace redblue
