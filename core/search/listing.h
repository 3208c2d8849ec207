// The next best answers. It is the search of `best`, below the cost of the last answer on its list.
#pragma once

#include "model/instance.h"
#include "model/run.h"

namespace redblue {

struct Listing {
  AnswerList list;
  Cost bound = 0;  // on the optimum
};

// Starts from a feasible solution and a proven bound.
Listing list_answers(const Problem& problem, int length, const Solution& start, Cost bound, Run& run);

}  // namespace redblue
