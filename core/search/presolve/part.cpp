#include "search/presolve/part.h"

#include <algorithm>
#include <stdexcept>

#include "baseline/greedy.h"

namespace redblue {
namespace {

bool is_proper(const Circuit::Gate& gate) {
  const Indices& inputs = gate.inputs;
  if (inputs.empty() || !std::is_sorted(inputs.begin(), inputs.end()) || inputs.front() == inputs.back())
    return false;
  if (gate.op == Circuit::Op::AtLeast) return gate.min > 1 && gate.min < count(inputs);
  return std::adjacent_find(inputs.begin(), inputs.end()) == inputs.end();
}

bool keeps_guarantee(const Part& part) {
  const Circuit& circuit = part.circuit();
  if (circuit.gates.empty() || circuit.output != circuit.node_count() - 1) return false;
  for (int node = 0; node < circuit.output; ++node) {
    if (part.parents.degree(node) == 0) return false;
  }
  return std::all_of(circuit.gates.begin(), circuit.gates.end(), is_proper) &&
         std::all_of(part.weight.begin(), part.weight.end(), [](auto weight) { return weight > 0; });
}

}  // namespace

Part::Part(WeightedCircuit reduced, const std::vector<char>& hint)
    : weighted(std::move(reduced)), parents(parents_of(weighted.circuit)) {
  std::vector<double> prices;
  for (const Indices& members : weighted.members) {
    weight.push_back(count(members));
    const auto unhinted = [&](int member) { return hint.empty() || !hint[member]; };
    prices.push_back(static_cast<double>(std::count_if(members.begin(), members.end(), unhinted)));
  }
  if (!keeps_guarantee(*this)) throw std::logic_error("presolve made a part that breaks its guarantee");
  cover = as_cover(weighted);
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
