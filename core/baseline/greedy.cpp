#include "baseline/greedy.h"

#include <algorithm>
#include <limits>

#include "baseline/cheapest_first.h"
#include "model/adjacency.h"
#include "model/prune.h"
#include "model/reductions.h"

namespace redblue {
namespace {

// For each node, the inputs that its cheapest witness relies on.
class Witnesses {
 public:
  Witnesses(const Circuit& circuit, std::vector<double> prices)
      : circuit_(circuit), price_(std::move(prices)) {
    for (int variable = 0; variable < circuit.variable_count; ++variable) relies_on_.add({});
    Indices inputs;
    for (const Circuit::Gate& gate : circuit.gates) {
      inputs = gate.inputs;
      const int needed = std::min(gate.needed(), count(inputs));
      if (needed < count(inputs)) {
        std::partial_sort(inputs.begin(), inputs.begin() + needed, inputs.end(),
                          [&](int a, int b) { return std::pair(price_[a], a) < std::pair(price_[b], b); });
        inputs.resize(needed);
      }
      double sum = needed < gate.needed() ? kFalse : 0;
      for (const int input : inputs) sum += price_[input];
      // Sharing can double the price at every level, and must not be mistaken for false.
      price_.push_back(sum == kFalse ? sum : std::min(sum, 1e200));
      relies_on_.add(inputs);
    }
  }

  bool exists(int node) const { return price_[node] != kFalse; }

  Indices variables_of(int root) const {
    std::vector<char> used(root + 1);
    used[root] = true;
    for (int node = root; node >= circuit_.variable_count; --node) {
      if (!used[node]) continue;
      for (const int input : relies_on_[node]) used[input] = true;
    }
    used.resize(circuit_.variable_count);
    return indices_of(used);
  }

 private:
  static constexpr double kFalse = std::numeric_limits<double>::infinity();

  const Circuit& circuit_;
  std::vector<double> price_;
  Adjacency relies_on_;
};

Solution unpruned(const Circuit& circuit, const Indices& gate_positions, Trace& trace) {
  std::vector<double> prices(circuit.weights.paid.begin(), circuit.weights.paid.end());
  prices.resize(circuit.variable_count, 1);
  const Witnesses witnesses(circuit, std::move(prices));
  for (int node = circuit.variable_count; node <= circuit.output; ++node) {
    if (!witnesses.exists(node)) continue;
    const int gate = node - circuit.variable_count;
    trace.add("greedy-witness", [&] {
      return Record{{"gate", gate_positions.empty() ? gate : gate_positions[gate]},
                    {"variables", witnesses.variables_of(node)}};
    });
  }
  return witnesses.variables_of(circuit.output);
}

Solution unpruned(const RedBlue& instance, Trace& trace) {
  const std::vector<Pick> picks = cheapest_first(instance, {});
  for (const Pick& pick : picks) {
    trace.add("greedy-pick", [&] {
      return Record{{"set", pick.set},
                    {"newCost", cost_field(instance.weights, pick.new_cost)},
                    {"newBlue", pick.new_blue},
                    {"cost", cost_field(instance.weights, pick.cost)},
                    {"stillNeeded", pick.still_needed}};
    });
  }
  return sets_picked(picks);
}

Solution greedy(const Problem& problem, const Indices& gate_positions, Trace& trace) {
  if (const auto* min_union = std::get_if<MinKUnion>(&problem))
    return unpruned(as_red_blue(*min_union), trace);
  const auto* circuit = std::get_if<Circuit>(&problem);
  return prune(
      problem,
      circuit ? unpruned(*circuit, gate_positions, trace) : unpruned(std::get<RedBlue>(problem), trace),
      trace);
}

}  // namespace

void run_greedy(const Task& task) {
  task.best.offer(greedy(task.instance.problem, task.instance.names.gate_positions, task.trace));
  // Of any k sets, one is still to be had, and it adds at most OPT.
  if (const auto* min_union = std::get_if<MinKUnion>(&task.instance.problem))
    task.claim({"The greedy bound", "k", std::max(1, min_union->k), 0, ""});
}

Solution greedy_solution(const Problem& problem) {
  Trace off;
  return greedy(problem, {}, off);
}

Indices cheapest_witness(const Circuit& circuit, const std::vector<double>& prices) {
  return Witnesses(circuit, prices).variables_of(circuit.output);
}

}  // namespace redblue
