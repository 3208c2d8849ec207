#include "model/prune.h"

#include <algorithm>

#include "model/adjacency.h"
#include "model/evaluate.h"

namespace redblue {
namespace {

// Counts how often each element is covered, so that a set's own elements are known at once.
class CoverCounts {
 public:
  CoverCounts(const RedBlue& instance, const Solution& solution)
      : instance_(instance), red_(instance.red_count), blue_(instance.blue_count) {
    for (const int set : solution) change(set, 1);
    spare_blue_ =
        count(blue_) - static_cast<int>(std::count(blue_.begin(), blue_.end(), 0)) - instance.required_blue();
  }

  // What dropping the set would save.
  Cost own_cost(int set) const {
    Cost cost = instance_.weights.of_set(set);
    for (const int i : instance_.sets[set].red) cost += red_[i] == 1 ? instance_.weights.of_paid(i) : 0;
    return cost;
  }

  bool drop_if_needless(int set, bool keeps_coverage) {
    int own_blue = 0;
    Cost loss = 0;
    for (const int i : instance_.sets[set].blue) {
      if (blue_[i] > 1) continue;
      ++own_blue;
      loss += instance_.weights.of_missed(i);
    }
    const bool needed = !instance_.two_sided ? own_blue > spare_blue_
                        : keeps_coverage     ? own_blue > 0
                                             : loss > own_cost(set);
    if (needed) return false;
    spare_blue_ -= own_blue;
    change(set, -1);
    return true;
  }

 private:
  void change(int set, int by) {
    for (const int i : instance_.sets[set].red) red_[i] += by;
    for (const int i : instance_.sets[set].blue) blue_[i] += by;
  }

  const RedBlue& instance_;
  Indices red_;
  Indices blue_;
  int spare_blue_ = 0;
};

Solution pruned(const RedBlue& instance, Solution solution, const PruneRule& rule) {
  const std::vector<char> stays = flags_of(rule.kept, count(instance.sets));
  CoverCounts counts(instance, solution);
  // Sets that save most go first, and of those the ones that cover least.
  std::vector<std::tuple<Cost, int, int>> order;
  for (const int set : solution)
    order.emplace_back(-counts.own_cost(set), count(instance.sets[set].blue), set);
  std::sort(order.begin(), order.end());
  for (int i = 0; i < count(order); ++i) solution[i] = std::get<2>(order[i]);

  // With two-sided error, dropping one set can make another worth dropping.
  for (bool again = true; again;) {
    Solution kept;
    for (const int set : solution) {
      if (stays[set] || !counts.drop_if_needless(set, rule.keeps_coverage)) kept.push_back(set);
    }
    again = instance.two_sided && kept.size() < solution.size();
    solution = std::move(kept);
  }
  return solution;
}

Solution pruned(const MinKUnion& /*instance*/, Solution solution, const PruneRule& /*rule*/) {
  return solution;
}

// The variables that one proof of the output rests on, and those that are `used` anyway.
Solution witness(const Circuit& circuit, const std::vector<char>& values, std::vector<char> used) {
  used.resize(circuit.node_count());
  used[circuit.output] = true;
  for (int node = circuit.output; node >= circuit.variable_count; --node) {
    if (!used[node]) continue;
    const Indices& inputs = circuit.gate(node).inputs;
    int missing = circuit.gate(node).needed();
    for (const int input : inputs) missing -= used[input];
    for (const int input : inputs) {
      if (missing <= 0 || !values[input] || used[input]) continue;
      used[input] = true;
      --missing;
    }
  }
  used.resize(circuit.variable_count);
  return indices_of(used);
}

Solution pruned(const Circuit& circuit, const Solution& given, const PruneRule& rule) {
  const long long work_limit = rule.thorough ? std::numeric_limits<long long>::max() : 20'000'000;
  const std::vector<char> stays = flags_of(rule.kept, circuit.variable_count);
  const Adjacency parents = parents_of(circuit);
  const std::vector<char> values = node_values(circuit, given);
  Indices spare(circuit.node_count());  // true inputs beyond those needed; negative at a false gate
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
    spare[node] = -circuit.gate(node).needed();
    for (const int input : circuit.gate(node).inputs) spare[node] += values[input];
  }
  Solution order = given;
  const auto cost_per_use = [&](int variable) {
    return static_cast<double>(circuit.weights.of_paid(variable)) / (1 + parents.degree(variable));
  };
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return cost_per_use(a) > cost_per_use(b); });

  Solution kept;
  Indices fallen;
  long long work = 0;
  for (const int variable : order) {
    fallen = {variable};
    int done = 0;
    const auto output_holds = [&] {
      return !stays[variable] && variable != circuit.output && spare[circuit.output] >= 0;
    };
    for (; work < work_limit && done < count(fallen) && output_holds(); ++done) {
      work += parents.degree(fallen[done]);
      for (const int parent : parents[fallen[done]]) {
        if (--spare[parent] == -1) fallen.push_back(parent);
      }
    }
    if (done == count(fallen) && output_holds()) continue;
    kept.push_back(variable);
    while (done-- > 0) {
      for (const int parent : parents[fallen[done]]) ++spare[parent];
    }
  }
  return work < work_limit ? kept : witness(circuit, node_values(circuit, kept), stays);
}

}  // namespace

Solution prune(const Circuit& circuit, Solution solution, const PruneRule& rule) {
  solution = pruned(circuit, solution, rule);
  std::sort(solution.begin(), solution.end());
  return solution;
}

Solution prune(const Problem& problem, Solution solution, const PruneRule& rule) {
  solution = std::visit([&](const auto& instance) { return pruned(instance, solution, rule); }, problem);
  std::sort(solution.begin(), solution.end());
  return solution;
}

Solution prune(const Problem& problem, const Solution& solution, Trace& trace) {
  Solution kept = prune(problem, solution);
  if (!trace.enabled() || kept.size() == solution.size()) return kept;
  std::vector<char> dropped = flags_of(solution, choice_count(problem));
  for (const int choice : kept) dropped[choice] = false;
  const auto cost_of = [&](const Solution& choice) {
    return cost_field(weights_of(problem), evaluate(problem, choice).exact_cost);
  };
  trace.add_closing("prune", {{"dropped", indices_of(dropped)},
                              {"chosen", kept},
                              {"costBefore", cost_of(solution)},
                              {"cost", cost_of(kept)}});
  return kept;
}

}  // namespace redblue
