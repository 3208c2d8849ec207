// The algorithms of Chlamtáč, Makarychev and Vakilian. docs/algorithms.md maps each lemma to its file.
#pragma once

#include "model/algorithm.h"

namespace redblue {

// Sends each problem to its algorithm.
void run_paper(const Task& task);

}  // namespace redblue
