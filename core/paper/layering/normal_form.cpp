#include "paper/layering/normal_form.h"

#include <algorithm>
#include <string>

#include "model/errors.h"
#include "model/limits.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

using Op = Circuit::Op;

constexpr int kTrue = -1;
constexpr int kFalse = -2;
// An at-least gate with so few inputs is written out as an OR of ANDs, which is only two deep.
constexpr int kWrittenOutInputs = 6;

// Which nodes the output depends on.
std::vector<char> reached_nodes(const Circuit& circuit) {
  std::vector<char> reached = flags_of({circuit.output}, circuit.node_count());
  for (int node = circuit.output; node >= circuit.variable_count; --node) {
    if (!reached[node]) continue;
    for (int input : circuit.gate(node).inputs) reached[input] = 1;
  }
  return reached;
}

// Builds AND and OR gates over nodes and constants.
class Folder {
 public:
  Folder(Derived& result, int origin) : result_(result), origin_(origin) {}

  int at_least(int min, const Indices& given) {
    min -= static_cast<int>(std::count(given.begin(), given.end(), kTrue));
    const Indices inputs = filtered(given, [](int input) { return input >= 0; });
    if (min <= 0) return kTrue;
    if (min > count(inputs)) return kFalse;
    if (min == count(inputs)) return gate(Op::And, inputs);
    if (min == 1) return gate(Op::Or, inputs);
    return count(inputs) <= kWrittenOutInputs ? written_out(min, inputs) : counters(inputs, min, min)[min];
  }

 private:
  int gate(Op op, const Indices& given) {
    Indices inputs = distinct(filtered(given, [](int input) { return input >= 0; }));
    return inputs.size() == 1 ? inputs[0] : result_.add(op, std::move(inputs), {origin_});
  }

  int written_out(int min, const Indices& inputs) {
    Indices terms;
    for (int mask = 0; mask < 1 << count(inputs); ++mask) {
      const Indices subset =
          filtered(all_indices(count(inputs)), [&](int i) { return (mask >> i & 1) != 0; });
      if (count(subset) == min) terms.push_back(gate(Op::And, looked_up(inputs, subset)));
    }
    return gate(Op::Or, terms);
  }

  // Entry c, for c from `low` to `high`, says that at least c inputs are true. Halving the inputs keeps
  // the size quadratic and the depth logarithmic.
  Indices counters(std::span<const int> inputs, int low, int high) {
    if (inputs.size() == 1) return {kTrue, inputs[0]};
    const int half = count(inputs) / 2;
    const int rest = count(inputs) - half;
    const Indices left = counters(inputs.first(half), low - rest, high);
    const Indices right = counters(inputs.last(rest), low - half, high);
    Indices sums(std::min(high, count(inputs)) + 1, kTrue);
    for (int sum = std::max(low, 1); sum < count(sums); ++sum) {
      Indices ways;
      for (int a = std::max(0, sum - rest); a <= std::min(half, sum); ++a) {
        ways.push_back(gate(Op::And, {left[a], right[sum - a]}));
      }
      sums[sum] = gate(Op::Or, ways);
    }
    return sums;
  }

  Derived& result_;
  int origin_;
};

Derived folded(const Circuit& circuit) {
  Derived result;
  result.circuit.variable_count = circuit.variable_count;
  const std::vector<char> reached = reached_nodes(circuit);
  Indices image = all_indices(circuit.node_count());
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
    if (!reached[node]) continue;
    const Circuit::Gate& gate = circuit.gate(node);
    const int first_new = result.circuit.node_count();
    image[node] = Folder(result, node).at_least(gate.needed(), looked_up(image, gate.inputs));
    if (image[node] >= first_new) result.origins[image[node] - circuit.variable_count].same_value = true;
  }
  const int output = image[circuit.output];
  result.circuit.output =
      output >= 0 ? output : result.add(output == kTrue ? Op::And : Op::Or, {}, {circuit.output, true});
  return result;
}

// The inputs of `top` once the gates of its own kind below it are merged into it.
Indices merged_inputs(const Circuit& circuit, int top, Indices& seen_from, Derived& budget) {
  Indices inputs;
  Indices stack{top};
  while (!stack.empty()) {
    const Circuit::Gate& gate = circuit.gate(stack.back());
    stack.pop_back();
    budget.spend(gate.inputs.size());
    for (int input : gate.inputs) {
      if (std::exchange(seen_from[input], top) == top) continue;
      const bool nested = !circuit.is_variable(input) && circuit.gate(input).op == gate.op;
      (nested ? stack : inputs).push_back(input);
    }
  }
  return distinct(std::move(inputs));
}

Derived merged(const Derived& source) {
  const Circuit& circuit = source.circuit;
  Derived result;
  result.circuit.variable_count = circuit.variable_count;
  std::vector<char> kept = flags_of({circuit.output}, circuit.node_count());
  std::vector<Indices> inputs(circuit.node_count());
  Indices seen_from(circuit.node_count(), -1);
  for (int node = circuit.output; node >= circuit.variable_count; --node) {
    if (!kept[node]) continue;
    inputs[node] = merged_inputs(circuit, node, seen_from, result);
    for (int input : inputs[node]) kept[input] = 1;
  }
  result.spent = 0;
  Indices image = all_indices(circuit.node_count());
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
    if (!kept[node]) continue;
    image[node] = result.add(circuit.gate(node).op, looked_up(image, inputs[node]), source.origin_of(node));
  }
  result.circuit.output = image[circuit.output];
  return result;
}

}  // namespace

void Derived::spend(std::size_t wires) {
  spent += wires;
  if (spent > static_cast<std::size_t>(limits::kMemberships) || circuit.node_count() >= limits::kNames) {
    throw InputError("the layered form of this circuit would have more than " +
                     std::to_string(limits::kNames) + " gates or " + std::to_string(limits::kMemberships) +
                     " wires; the algorithms best, greedy and exact do not need it");
  }
}

int Derived::add(Op op, Indices inputs, Origin origin) {
  spend(inputs.size());
  origins.push_back(origin);
  return circuit.add(op, std::move(inputs));
}

Derived alternating_form(const Circuit& circuit) { return merged(folded(circuit)); }

}  // namespace redblue::paper
