// Sparse instances with local structure. Presolve eats into them unevenly, and leaves parts of every size.
#pragma once

#include "model/instance.h"
#include "model/random.h"

namespace redblue {

// The families take turns by `number`. The instance is feasible, and has 20 to 2,000 nodes.
Problem sparse_problem(int number, Random& random);

}  // namespace redblue
