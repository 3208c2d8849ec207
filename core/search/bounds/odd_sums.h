// Zero-half cuts. Add up some inequalities whose sides have an odd sum, halve, and round everything up:
// three edges of a triangle, say, need two vertices. The cut is violated if the inequalities' slacks and
// the values of the columns that occur an odd number of times add up to less than 1.
#pragma once

#include <vector>

#include "model/random.h"
#include "search/bounds/covering_lp.h"
#include "search/presolve/part.h"

namespace redblue {

// Walks from up to `walks` random inequalities, each time to one that cancels an odd column. Adds to `work`.
Inequalities violated_odd_sums(const Inequalities& rows, const std::vector<float>& values, int walks,
                               Random& random, Work& work);

}  // namespace redblue
