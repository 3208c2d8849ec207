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

  int own_red(int set) const { return held_once(instance_.sets[set].red, red_); }

  bool drop_if_needless(int set) {
    const int own_blue = held_once(instance_.sets[set].blue, blue_);
    if (own_blue > (instance_.two_sided ? own_red(set) : spare_blue_)) return false;
    spare_blue_ -= own_blue;
    change(set, -1);
    return true;
  }

 private:
  static int held_once(const Indices& elements, const Indices& counts) {
    return static_cast<int>(
        std::count_if(elements.begin(), elements.end(), [&](int i) { return counts[i] == 1; }));
  }

  void change(int set, int by) {
    for (const int i : instance_.sets[set].red) red_[i] += by;
    for (const int i : instance_.sets[set].blue) blue_[i] += by;
  }

  const RedBlue& instance_;
  Indices red_;
  Indices blue_;
  int spare_blue_ = 0;
};

Solution pruned(const RedBlue& instance, Solution solution) {
  CoverCounts counts(instance, solution);
  // Sets that save most go first, and of those the ones that cover least.
  std::vector<std::tuple<int, int, int>> order;
  for (const int set : solution)
    order.emplace_back(-counts.own_red(set), count(instance.sets[set].blue), set);
  std::sort(order.begin(), order.end());
  for (int i = 0; i < count(order); ++i) solution[i] = std::get<2>(order[i]);

  // With two-sided error, dropping one set can make another worth dropping.
  for (bool again = true; again;) {
    Solution kept;
    for (const int set : solution) {
      if (!counts.drop_if_needless(set)) kept.push_back(set);
    }
    again = instance.two_sided && kept.size() < solution.size();
    solution = std::move(kept);
  }
  return solution;
}

Solution pruned(const MinKUnion& /*instance*/, Solution solution) { return solution; }

// The variables that one proof of the output rests on.
Solution witness(const Circuit& circuit, const std::vector<char>& values) {
  std::vector<char> used(circuit.node_count());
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

Solution pruned(const Circuit& circuit, const Solution& given) {
  constexpr long kWorkLimit = 20'000'000;
  const Adjacency parents = parents_of(circuit);
  const std::vector<char> values = node_values(circuit, given);
  Indices spare(circuit.node_count());  // true inputs beyond those needed; negative at a false gate
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
    spare[node] = -circuit.gate(node).needed();
    for (const int input : circuit.gate(node).inputs) spare[node] += values[input];
  }
  Solution order = given;
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return parents.degree(a) < parents.degree(b); });

  Solution kept;
  Indices fallen;
  long work = 0;
  for (const int variable : order) {
    fallen = {variable};
    int done = 0;
    const auto output_holds = [&] { return variable != circuit.output && spare[circuit.output] >= 0; };
    for (; work < kWorkLimit && done < count(fallen) && output_holds(); ++done) {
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
  return work < kWorkLimit ? kept : witness(circuit, node_values(circuit, kept));
}

}  // namespace

Solution prune(const Problem& problem, Solution solution) {
  solution = std::visit([&](const auto& instance) { return pruned(instance, solution); }, problem);
  std::sort(solution.begin(), solution.end());
  return solution;
}

Solution prune(const Problem& problem, const Solution& solution, Trace& trace) {
  Solution kept = prune(problem, solution);
  if (!trace.enabled() || kept.size() == solution.size()) return kept;
  std::vector<char> dropped = flags_of(solution, choice_count(problem));
  for (const int choice : kept) dropped[choice] = false;
  trace.add_closing("prune", {{"dropped", indices_of(dropped)},
                              {"chosen", kept},
                              {"costBefore", evaluate(problem, solution).cost},
                              {"cost", evaluate(problem, kept).cost}});
  return kept;
}

}  // namespace redblue
