#include "search/presolve/presolve.h"

#include <algorithm>

#include "search/presolve/cover_reductions.h"
#include "search/presolve/dominance.h"

namespace redblue {
namespace {

using Op = Circuit::Op;
using Fates = std::vector<Fate>;

// The nodes that every input of an OR gate needs. Finds none once the work is used up.
Indices common_needs(const Circuit& circuit, const Indices& options, long long& work_left) {
  const auto is_and = [&](int node) {
    return !circuit.is_variable(node) && circuit.gate(node).op == Op::And;
  };
  if (work_left < 0 || !std::all_of(options.begin(), options.end(), is_and)) return {};
  const auto smaller = [&](int a, int b) {
    return circuit.gate(a).inputs.size() < circuit.gate(b).inputs.size();
  };
  Indices common = circuit.gate(*std::min_element(options.begin(), options.end(), smaller)).inputs;
  for (int i = 0; i < count(options) && !common.empty(); ++i) {
    const Indices& needs = circuit.gate(options[i]).inputs;
    work_left -= count(common);
    std::erase_if(common, [&](int node) { return !std::binary_search(needs.begin(), needs.end(), node); });
  }
  return common;
}

bool find_required(WeightedCircuit& weighted, const Adjacency& parents, Fates& fates) {
  const Circuit& circuit = weighted.circuit;
  bool news = circuit.is_variable(circuit.output);
  long long work_left = 100'000 + 2LL * parents.entry_count();
  fates[circuit.output] = Fate::Required;
  for (int node = circuit.output; node >= circuit.variable_count; --node) {
    const Circuit::Gate& gate = circuit.gate(node);
    if (fates[node] != Fate::Required || gate.op == Op::AtLeast) continue;
    for (const int input : gate.op == Op::And ? gate.inputs : common_needs(circuit, gate.inputs, work_left)) {
      fates[input] = Fate::Required;
      news |= circuit.is_variable(input) || parents.degree(input) > 1;
    }
  }
  return news;
}

bool any_decided(const Fates& fates) {
  return std::any_of(fates.begin(), fates.end(), [](Fate fate) { return fate != Fate::Open; });
}

// Variables that the same AND gates read, and no others, are only ever of use together.
bool merge_equal_variables(WeightedCircuit& weighted, const Adjacency& parents, Fates& fates) {
  const Circuit& circuit = weighted.circuit;
  Indices candidates;
  for (int variable = 0; variable < circuit.variable_count; ++variable) {
    const auto is_and = [&](int gate) { return circuit.gate(gate).op == Op::And; };
    if (std::all_of(parents[variable].begin(), parents[variable].end(), is_and))
      candidates.push_back(variable);
  }
  const auto before = [&](int a, int b) {
    return std::lexicographical_compare(parents[a].begin(), parents[a].end(), parents[b].begin(),
                                        parents[b].end());
  };
  std::stable_sort(candidates.begin(), candidates.end(), before);
  for (int first = 0, next = 1; next < count(candidates); ++next) {
    if (before(candidates[first], candidates[next])) {
      first = next;
      continue;
    }
    Indices& group = weighted.members[candidates[first]];
    group.insert(group.end(), weighted.members[candidates[next]].begin(),
                 weighted.members[candidates[next]].end());
    weighted.circuit.weights.paid[candidates[first]] += weighted.weight(candidates[next]);
    fates[candidates[next]] = Fate::True;
  }
  return any_decided(fates);
}

// Of the variables that one gate alone reads, it needs at most its `needed` cheapest.
void drop_surplus_variables(const WeightedCircuit& weighted, const Adjacency& parents, Fates& fates) {
  Indices own;
  for (const Circuit::Gate& gate : weighted.circuit.gates) {
    own.clear();
    for (const int input : gate.inputs) {
      if (weighted.circuit.is_variable(input) && parents.degree(input) == 1) own.push_back(input);
    }
    if (count(own) <= gate.needed()) continue;
    std::stable_sort(own.begin(), own.end(),
                     [&](int a, int b) { return weighted.weight(a) < weighted.weight(b); });
    for (int i = gate.needed(); i < count(own); ++i) fates[own[i]] = Fate::False;
  }
}

bool find_dominated(WeightedCircuit& weighted, const Adjacency& parents, Fates& fates) {
  drop_surplus_variables(weighted, parents, fates);
  drop_dominated_options(weighted, parents, fates);
  return any_decided(fates);
}

bool find_implied(WeightedCircuit& weighted, const Adjacency& parents, Fates& fates) {
  drop_implied_demands(weighted.circuit, parents, fates);
  return any_decided(fates);
}

bool reduce_set_cover(WeightedCircuit& weighted, const Adjacency& /*parents*/, Fates& fates) {
  const Circuit& circuit = weighted.circuit;
  const CoverFates found = reduce_cover(*as_set_cover(circuit));
  const Indices& demands = circuit.gate(circuit.output).inputs;
  for (int row = 0; row < count(demands); ++row) fates[demands[row]] = found.rows[row];
  // After the rows, as a row of one column is that column's node.
  std::copy(found.columns.begin(), found.columns.end(), fates.begin());
  return any_decided(fates);
}

using Rule = bool (*)(WeightedCircuit&, const Adjacency& parents, Fates&);
using Split = std::vector<WeightedCircuit> (*)(WeightedCircuit, Indices& forced);

class Reduction {
 public:
  explicit Reduction(Circuit circuit) : weights_(circuit.weights) {
    Fates fates(circuit.node_count(), Fate::Open);
    for (int variable = 0; variable < circuit.variable_count; ++variable) {
      if (weights_.of_paid(variable) == 0) fates[variable] = Fate::Required;
    }
    weighted_ = simplify(ungrouped(std::move(circuit)), fates, forced_);
  }

  bool is_set_cover() const {
    return weighted_.circuit.variable_count > 0 && redblue::is_set_cover(weighted_.circuit);
  }

  // Says whether the round took a good bite, as only then is another worth its time.
  bool apply(std::initializer_list<Rule> rules, Run& run) {
    const int wires = wire_count(weighted_.circuit);
    std::optional<Adjacency> parents;
    for (const Rule rule : rules) {
      if (weighted_.circuit.variable_count == 0 || run.out_of_time()) return false;
      if (!parents) parents = parents_of(weighted_.circuit);
      Fates fates(weighted_.circuit.node_count(), Fate::Open);
      if (!rule(weighted_, *parents, fates)) continue;
      parents.reset();
      weighted_ = simplify(std::move(weighted_), fates, forced_);
    }
    return wire_count(weighted_.circuit) < 0.9 * wires;
  }

  Presolved finish(Split split) && {
    std::vector<WeightedCircuit> parts = split(std::move(weighted_), forced_);
    const Cost forced_cost = weights_.of_paid(forced_);
    return {std::move(forced_), forced_cost, std::move(parts)};
  }

 private:
  Weights weights_;
  WeightedCircuit weighted_;
  Indices forced_;
};

}  // namespace

Presolved presolve(Circuit circuit, Run& run) {
  Reduction reduction(std::move(circuit));
  for (bool again = true; again && !reduction.is_set_cover();)
    again = reduction.apply({find_required, merge_equal_variables, find_dominated, find_implied}, run);
  if (reduction.is_set_cover()) reduction.apply({reduce_set_cover}, run);
  return std::move(reduction).finish(independent_parts);
}

Presolved presolve_keeping_answers(Circuit circuit, Run& run) {
  Reduction reduction(std::move(circuit));
  for (bool again = true; again;)
    again = reduction.apply({find_required, merge_equal_variables, find_implied}, run);
  return std::move(reduction).finish(single_part);
}

Presolved only_split(Circuit circuit) { return Reduction(std::move(circuit)).finish(independent_parts); }

}  // namespace redblue
