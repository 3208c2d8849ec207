#include "search/presolve/weighted_circuit.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace redblue {
namespace {

using Op = Circuit::Op;

constexpr int kTrue = -1;
constexpr int kFalse = -2;

void sort_inputs(Op op, Indices& inputs) {
  if (!std::is_sorted(inputs.begin(), inputs.end())) std::sort(inputs.begin(), inputs.end());
  if (op != Op::AtLeast) inputs.erase(std::unique(inputs.begin(), inputs.end()), inputs.end());
}

// Builds a circuit in which no gate is constant, has one input, or equals another.
class FoldingBuilder {
 public:
  FoldingBuilder(int variables, std::size_t most_gates)
      : circuit_{variables, {}, 0}, slots_(std::bit_ceil(2 * most_gates + 2), -1) {
    circuit_.gates.reserve(most_gates);
  }

  // Inputs may be kTrue or kFalse, and so may the result.
  int add(Indices inputs, int needed) {
    needed -= static_cast<int>(std::erase(inputs, kTrue));
    std::erase(inputs, kFalse);
    if (needed <= 0) return kTrue;
    if (needed > count(inputs)) return kFalse;
    const Op op = needed == count(inputs) ? Op::And : needed == 1 ? Op::Or : Op::AtLeast;
    sort_inputs(op, inputs);
    if (inputs.front() == inputs.back()) return inputs.front();
    const int min = op == Op::AtLeast ? needed : 0;

    std::uint32_t hash = static_cast<int>(op) + 3 * min;
    for (const int input : inputs) hash = std::rotl((hash ^ input) * 0x9e3779b1U, 15);
    for (std::size_t slot = hash;; ++slot) {
      int& node = slots_[slot & (slots_.size() - 1)];
      if (node < 0) return node = circuit_.add(op, std::move(inputs), min);
      const Circuit::Gate& gate = circuit_.gate(node);
      if (gate.op == op && gate.min == min && gate.inputs == inputs) return node;
    }
  }

  Circuit finish(int output) && {
    circuit_.output = output;
    return std::move(circuit_);
  }

 private:
  Circuit circuit_;
  Indices slots_;
};

// The output of the result may be kTrue.
Circuit folded(WeightedCircuit& weighted, const std::vector<Fate>& fates, Indices& forced) {
  Circuit& circuit = weighted.circuit;
  FoldingBuilder builder(circuit.variable_count, circuit.gates.size() + 1);
  Indices image(circuit.node_count());
  Indices required;
  for (int node = 0; node < circuit.node_count(); ++node) {
    if (fates[node] == Fate::True || fates[node] == Fate::False) {
      image[node] = fates[node] == Fate::True ? kTrue : kFalse;
    } else if (circuit.is_variable(node)) {
      image[node] = fates[node] == Fate::Required ? kTrue : node;
      if (image[node] == kTrue)
        forced.insert(forced.end(), weighted.members[node].begin(), weighted.members[node].end());
    } else {
      Circuit::Gate& gate = circuit.gates[node - circuit.variable_count];
      const int needed = gate.needed();
      for (int& input : gate.inputs) input = image[input];
      image[node] = builder.add(std::move(gate.inputs), needed);
      // The new output asks for a required gate, so its other readers may count on it.
      if (fates[node] == Fate::Required) required.push_back(std::exchange(image[node], kTrue));
    }
  }
  required.push_back(image[circuit.output]);
  const int needed = count(required);
  const int output = builder.add(std::move(required), needed);
  return std::move(builder).finish(output);
}

// How many wires from below the output read each node. The output counts as read once.
Indices reader_counts(const Circuit& circuit) {
  Indices readers(circuit.node_count());
  readers[circuit.output] = 1;
  for (int node = circuit.output; node >= circuit.variable_count; --node) {
    if (readers[node] == 0) continue;
    for (const int input : circuit.gate(node).inputs) ++readers[input];
  }
  return readers;
}

// Each gate takes over the inputs of gates of its own kind that only it reads. Those lose their reader.
void flatten(Circuit& circuit, Indices& readers) {
  for (int node = circuit.output; node >= circuit.variable_count; --node) {
    Circuit::Gate& gate = circuit.gates[node - circuit.variable_count];
    if (readers[node] == 0 || gate.op == Op::AtLeast) continue;
    for (int i = 0; i < count(gate.inputs);) {
      const int input = gate.inputs[i];
      if (circuit.is_variable(input) || readers[input] > 1 || circuit.gate(input).op != gate.op) {
        ++i;
        continue;
      }
      const Indices& inner = circuit.gate(input).inputs;
      readers[input] = 0;
      gate.inputs[i] = inner[0];
      gate.inputs.insert(gate.inputs.end(), inner.begin() + 1, inner.end());
    }
  }
}

// Moves `nodes`, which are in increasing order and hold all their inputs, into a circuit of their own.
// `image` is scratch space for all nodes.
WeightedCircuit extract(WeightedCircuit& whole, std::span<const int> nodes, Indices& image) {
  WeightedCircuit part;
  part.circuit.gates.reserve(nodes.size());
  for (const int node : nodes) {
    if (whole.circuit.is_variable(node)) {
      image[node] = part.circuit.variable_count++;
      part.circuit.weights.paid.push_back(whole.weight(node));
      part.members.push_back(std::move(whole.members[node]));
      continue;
    }
    Circuit::Gate& gate = whole.circuit.gates[node - whole.circuit.variable_count];
    for (int& input : gate.inputs) input = image[input];
    sort_inputs(gate.op, gate.inputs);
    image[node] = part.circuit.add(gate.op, std::move(gate.inputs), gate.min);
  }
  part.circuit.output = part.circuit.node_count() - 1;
  return part;
}

// Numbers the connected components of the nodes before the output.
Indices components(const Circuit& circuit, int& component_count) {
  Indices leader = all_indices(circuit.output);
  const auto find = [&](int node) {
    while (leader[node] != node) node = leader[node] = leader[leader[node]];
    return node;
  };
  for (int node = circuit.variable_count; node < circuit.output; ++node) {
    for (const int input : circuit.gate(node).inputs) {
      const int a = find(node);
      const int b = find(input);
      leader[std::max(a, b)] = std::min(a, b);
    }
  }
  Indices component(circuit.output);
  for (int node = 0; node < circuit.output; ++node)
    component[node] = find(node) == node ? component_count++ : component[find(node)];
  return component;
}

std::vector<WeightedCircuit> split_at_output(WeightedCircuit weighted) {
  const Circuit& circuit = weighted.circuit;
  std::vector<WeightedCircuit> parts;
  if (circuit.is_variable(circuit.output) || circuit.gate(circuit.output).op != Op::And) {
    parts.push_back(std::move(weighted));
    return parts;
  }
  int part_count = 0;
  const Indices component = components(circuit, part_count);
  const Adjacency nodes = Adjacency(count(component), [&](int node) {
                            return std::span(&component[node], 1);
                          }).transposed(part_count);
  Indices image(circuit.node_count());
  for (int part = 0; part < part_count; ++part) parts.push_back(extract(weighted, nodes[part], image));

  std::vector<Indices> demands(part_count);
  for (const int input : circuit.gate(circuit.output).inputs)
    demands[component[input]].push_back(image[input]);
  for (int part = 0; part < part_count; ++part) {
    if (demands[part].size() > 1)
      parts[part].circuit.output = parts[part].circuit.add(Op::And, std::move(demands[part]));
  }
  return parts;
}

void add_part(WeightedCircuit piece, std::vector<WeightedCircuit>& parts, Indices& forced) {
  if (piece.circuit.is_variable(piece.circuit.output)) {
    forced.insert(forced.end(), piece.members[0].begin(), piece.members[0].end());
  } else if (piece.circuit.variable_count > 0) {
    parts.push_back(std::move(piece));
  }
}

}  // namespace

WeightedCircuit ungrouped(Circuit circuit) {
  circuit.weights.paid.resize(circuit.variable_count, circuit.weights.one);
  WeightedCircuit weighted{std::move(circuit), {}};
  weighted.members.reserve(weighted.circuit.variable_count);
  for (int variable = 0; variable < weighted.circuit.variable_count; ++variable)
    weighted.members.push_back({variable});
  return weighted;
}

int wire_count(const Circuit& circuit) {
  int wires = 0;
  for (const Circuit::Gate& gate : circuit.gates) wires += count(gate.inputs);
  return wires;
}

WeightedCircuit simplify(WeightedCircuit weighted, const std::vector<Fate>& fates, Indices& forced) {
  Circuit smaller = folded(weighted, fates, forced);
  smaller.weights = std::move(weighted.circuit.weights);
  weighted.circuit = std::move(smaller);
  if (weighted.circuit.output == kTrue) return {{0, {{Op::And, {}, 0}}, 0}, {}};
  Indices readers = reader_counts(weighted.circuit);
  flatten(weighted.circuit, readers);
  Indices kept;
  for (int node = 0; node < count(readers); ++node) {
    if (readers[node] > 0) kept.push_back(node);
  }
  return extract(weighted, kept, readers);
}

std::vector<WeightedCircuit> single_part(WeightedCircuit weighted, Indices& forced) {
  std::vector<WeightedCircuit> parts;
  add_part(std::move(weighted), parts, forced);
  return parts;
}

std::vector<WeightedCircuit> independent_parts(WeightedCircuit weighted, Indices& forced) {
  std::vector<WeightedCircuit> parts;
  for (WeightedCircuit& piece : split_at_output(std::move(weighted)))
    add_part(std::move(piece), parts, forced);
  return parts;
}

}  // namespace redblue
