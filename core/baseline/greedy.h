// `greedy`: the fewest new red elements per new blue one; for Min k-Union, the set that adds least; for
// a circuit, the cheapest witness from the leaves up. It takes near-linear time, and always answers.
#pragma once

#include <vector>

#include "model/algorithm.h"

namespace redblue {

void run_greedy(const Task& task);

// The same answer, without a trace.
Solution greedy_solution(const Problem& problem);

// The variables of the output's cheapest witness at these prices, where a variable is charged each
// time that the witness uses it.
Indices cheapest_witness(const Circuit& circuit, const std::vector<double>& prices);

}  // namespace redblue
