#include "search/bounds/needs.h"

#include <algorithm>

#include "model/adjacency.h"
#include "model/evaluate.h"
#include "model/random.h"

namespace redblue {
namespace {

constexpr int kPackingTries = 60;
constexpr long long kPackingWork = 5'000'000;

// The nodes that the output needs through AND gates alone, down to the first that leaves a choice.
Indices demands_of(const Circuit& circuit) {
  std::vector<char> needed = flags_of({circuit.output}, circuit.node_count());
  for (int node = circuit.output; node >= circuit.variable_count; --node) {
    const Circuit::Gate& gate = circuit.gate(node);
    if (!needed[node] || gate.op == Circuit::Op::Or || gate.needed() != count(gate.inputs)) continue;
    needed[node] = false;
    for (const int input : gate.inputs) needed[input] = true;
  }
  return indices_of(needed);
}

class NeedPacking {
 public:
  explicit NeedPacking(const Circuit& circuit) : circuit_(circuit), demands_(demands_of(circuit)) {
    for (const Circuit::Gate& gate : circuit.gates) size_ += 1 + count(gate.inputs);
  }

  bool has_work_left() const { return work_ < kPackingWork; }

  // Takes the narrowest need again and again. Its variables then count as true, so no later need has them.
  std::vector<CircuitNeed> pack(double noise) {
    Indices spent;
    width_.clear();
    for (int variable = 0; variable < circuit_.variable_count; ++variable) {
      width_.push_back(1 + noise * random_.unit());
      if (circuit_.weights.of_paid(variable) == 0) spent.push_back(variable);
    }
    std::vector<CircuitNeed> needs;
    for (; has_work_left(); work_ += 4 * size_) {
      measure(node_values(circuit_, spent));
      const int demand = *std::min_element(demands_.begin(), demands_.end(),
                                           [&](int a, int b) { return width_[a] < width_[b]; });
      if (width_[demand] == kMet) break;
      needs.push_back(need_of(demand));
      spent.insert(spent.end(), needs.back().variables.begin(), needs.back().variables.end());
    }
    return needs;
  }

 private:
  static constexpr double kMet = 1e300;

  // The narrowest inputs that keep a false gate false.
  Indices blockers(int node) const {
    Indices inputs = circuit_.gate(node).inputs;
    std::stable_sort(inputs.begin(), inputs.end(), [&](int a, int b) { return width_[a] < width_[b]; });
    inputs.resize(std::max(0, count(inputs) - circuit_.gate(node).needed() + 1));
    return inputs;
  }

  void measure(const std::vector<char>& values) {
    width_.resize(circuit_.node_count());
    for (int node = 0; node < circuit_.node_count(); ++node) {
      if (values[node]) {
        width_[node] = kMet;
      } else if (!circuit_.is_variable(node)) {
        double sum = 0;
        for (const int input : blockers(node)) sum += width_[input];
        width_[node] = std::min(sum, 1e200);
      }
    }
  }

  CircuitNeed need_of(int demand) const {
    std::vector<char> blocked = flags_of({demand}, circuit_.node_count());
    for (int node = demand; node >= circuit_.variable_count; --node) {
      if (!blocked[node]) continue;
      for (const int input : blockers(node)) blocked[input] = true;
    }
    blocked.resize(circuit_.variable_count);
    CircuitNeed need{demand, indices_of(blocked), std::numeric_limits<Cost>::max()};
    for (const int variable : need.variables)
      need.cost = std::min(need.cost, circuit_.weights.of_paid(variable));
    return need;
  }

  const Circuit& circuit_;
  Indices demands_;
  Random random_{1};
  std::vector<double> width_;  // about the size of each node's smallest need
  long long size_ = 1;
  long long work_ = 0;
};

}  // namespace

std::vector<CircuitNeed> disjoint_needs(const Circuit& circuit, Cost bound) {
  if (bound == 0) return {};
  NeedPacking packing(circuit);
  for (int attempt = 0; attempt < kPackingTries && packing.has_work_left(); ++attempt) {
    std::vector<CircuitNeed> needs = packing.pack(attempt * 0.2);
    Cost sum = 0;
    for (const CircuitNeed& need : needs) sum += need.cost;
    if (sum == bound) return needs;
  }
  return {};
}

}  // namespace redblue
