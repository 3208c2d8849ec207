#include "search/presolve/part.h"

#include <algorithm>

#include "baseline/greedy.h"

namespace redblue {

Part::Part(WeightedCircuit reduced, const std::vector<char>& hint)
    : weighted(std::move(reduced)), parents(parents_of(weighted.circuit)) {
  std::vector<double> prices;
  for (const Indices& members : weighted.members) {
    weight.push_back(count(members));
    const auto unhinted = [&](int member) { return hint.empty() || !hint[member]; };
    prices.push_back(static_cast<double>(std::count_if(members.begin(), members.end(), unhinted)));
  }
  best = cheapest_witness(circuit(), prices);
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
