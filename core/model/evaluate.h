// The one judge of feasibility and cost.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/instance.h"

namespace redblue {

struct Evaluation {
  bool feasible = false;
  int cost = 0;         // rounded up, if there are weights
  Indices paid;         // the red elements covered, the union, or the true variables
  Indices satisfied;    // the blue elements covered, or the true gates as nodes
  Cost exact_cost = 0;  // in the units of the problem's Weights
};

// A solution that lists something twice is infeasible.
Evaluation evaluate(const Problem& problem, const Solution& solution);

// The value of every node.
std::vector<char> node_values(const Circuit& circuit, const Indices& true_variables);

// Names what an infeasible solution lacks.
std::string explain_shortfall(const Instance& instance, const Solution& solution);

// Names the element or gate that makes every solution infeasible, if there is one.
std::optional<std::string> infeasibility(const Instance& instance);

}  // namespace redblue
