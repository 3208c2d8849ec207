#include "search/presolve/cover.h"

#include <algorithm>

namespace redblue {

std::optional<Cover> as_cover(const WeightedCircuit& weighted) {
  const Circuit& circuit = weighted.circuit;
  // A node that is not a gate of the expected kind stands for such a gate over itself.
  const auto inputs_as = [&](Circuit::Op op, const int& node) {
    const bool fits = !circuit.is_variable(node) && circuit.gate(node).op == op;
    return fits ? std::span(circuit.gate(node).inputs) : std::span(&node, 1);
  };
  const Circuit::Gate& output = circuit.gate(circuit.output);
  const bool one_blue = output.op == Circuit::Op::Or;
  const std::span<const int> demands = one_blue ? std::span(&circuit.output, 1) : std::span(output.inputs);

  Cover cover;
  Indices set_of_node(circuit.node_count(), -1);
  Indices sets;
  for (int i = 0; i < count(demands); ++i) {
    if (i > 0 && demands[i] == demands[i - 1]) {
      ++cover.blue_weight.back();
      continue;
    }
    sets.clear();
    for (const int& option : inputs_as(Circuit::Op::Or, demands[i])) {
      if (set_of_node[option] < 0) {
        const std::span<const int> red = inputs_as(Circuit::Op::And, option);
        if (!circuit.is_variable(red.back())) return std::nullopt;
        set_of_node[option] = cover.set_count();
        cover.red_of.add(red);
      }
      sets.push_back(set_of_node[option]);
    }
    cover.blue_weight.push_back(1);
    cover.sets_of_blue.add(sets);
  }
  cover.red_weight = circuit.weights.paid;
  cover.required = output.needed();
  cover.spare = count(demands) - cover.required;
  cover.blue_of = cover.sets_of_blue.transposed(cover.set_count());
  cover.sets_of_red = cover.red_of.transposed(cover.red_count());
  for (int set = 0; set < cover.set_count(); ++set)
    cover.path_count += 1LL * cover.red_of.degree(set) * cover.blue_of.degree(set);
  return cover;
}

}  // namespace redblue
