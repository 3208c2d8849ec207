#include "search/part.h"

#include <algorithm>

#include "baseline/greedy.h"

namespace redblue {

Part::Part(WeightedCircuit reduced) : weighted(std::move(reduced)), parents(parents_of(weighted.circuit)) {
  for (int variable = 0; variable < circuit().variable_count; ++variable)
    weight.push_back(weighted.weight(variable));
  best = cheapest_witness(circuit(), {weight.begin(), weight.end()});
  for (const int variable : best) cost += weight[variable];
}

void Part::offer(const Indices& variables, int their_cost, const char* method) {
  if (their_cost >= cost) return;
  best = variables;
  cost = their_cost;
  found_by = method;
}

void Part::prove(int at_least, const char* method) {
  if (std::min(at_least, cost) <= bound) return;
  bound = std::min(at_least, cost);
  proved_by = method;
}

}  // namespace redblue
