#include "search/presolve/part.h"

#include <algorithm>
#include <numeric>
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

Part::Part(WeightedCircuit reduced, const std::vector<char>& hint, int list_length)
    : weighted(std::move(reduced)), weight(circuit().weights.paid), parents(parents_of(circuit())) {
  if (!keeps_guarantee(*this)) throw std::logic_error("presolve made a part that breaks its guarantee");
  for (const Cost each : weight) step = std::gcd(step, each);
  for (Cost& each : weight) each /= step;
  weighted.circuit.weights.paid = weight;
  set_cover = as_set_cover(circuit());
  if (!set_cover) cover = as_cover(weighted);

  best = answer_near(hint);
  cost = circuit().weights.of_paid(best);
  Indices originals;
  add_members(best, originals);
  typical_weight = static_cast<double>(cost) / count(originals);

  if (list_length == 0) return;
  shortlist.emplace(list_length).offer(circuit(), best);
  cost = std::accumulate(weight.begin(), weight.end(), Cost{1});
}

Indices Part::answer_near(const std::vector<char>& hint) const {
  std::vector<double> prices(weight.begin(), weight.end());
  for (int variable = 0; variable < count(weight) && !hint.empty(); ++variable) {
    const Indices& members = weighted.members[variable];
    const auto unhinted =
        std::count_if(members.begin(), members.end(), [&](int member) { return !hint[member]; });
    prices[variable] *= static_cast<double>(unhinted) / count(members);
  }
  return cheapest_witness(circuit(), prices);
}

void Part::offer(const Indices& variables, Cost their_cost, const char* method) {
  if (shortlist) {
    shortlist->offer(circuit(), variables);
    if (shortlist->overflowed()) cost = shortlist->entries().back().cost;
  } else if (their_cost < cost) {
    best = variables;
    cost = their_cost;
    found_by = method;
  }
}

void Part::prove(Cost at_least, const char* method) {
  if (std::min(at_least, cost) <= bound) return;
  bound = std::min(at_least, cost);
  proved_by = method;
}

void Part::add_members(const Indices& variables, Indices& originals) const {
  for (const int variable : variables)
    originals.insert(originals.end(), weighted.members[variable].begin(), weighted.members[variable].end());
}

}  // namespace redblue
