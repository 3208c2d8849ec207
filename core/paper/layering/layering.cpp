#include "paper/layering/layering.h"

#include <algorithm>
#include <string>

#include "model/errors.h"
#include "paper/fresh_names.h"
#include "paper/indices.h"
#include "paper/layering/normal_form.h"

namespace redblue {
namespace {

using Op = Circuit::Op;
using paper::Derived;

constexpr int kUnreached = -1;

Op op_of_layer(int layer) { return layer % 2 == 0 ? Op::And : Op::Or; }

// Each node's longest distance from the root. An output that is not an AND gate gets a root above it.
Indices layer_numbers(const Circuit& circuit) {
  Indices layer(circuit.node_count(), kUnreached);
  layer[circuit.output] =
      !circuit.is_variable(circuit.output) && circuit.gate(circuit.output).op == Op::And ? 0 : 1;
  for (int node = circuit.output; node >= circuit.variable_count; --node) {
    if (layer[node] == kUnreached) continue;
    for (int input : circuit.gate(node).inputs) layer[input] = std::max(layer[input], layer[node] + 1);
  }
  return layer;
}

// The variables lie below every gate, and at least in V_2.
int depth_of(const Circuit& circuit, const Indices& layer) {
  int depth = 2;
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node)
    depth = std::max(depth, layer[node] + 1);
  return depth;
}

void check_depth(int depth) {
  if (depth <= kMaxLayeredDepth) return;
  throw InputError("the layered form of this circuit is " + std::to_string(depth) +
                   " deep, and the limit is " + std::to_string(kMaxLayeredDepth) +
                   "; the algorithms best, greedy and exact do not need it");
}

// Rebuilds an alternating circuit with chains of one-input gates wherever a wire skips a layer.
class Padder {
 public:
  Padder(const Derived& source, const Instance& named, int least_depth)
      : source_(source),
        given_(named.names.nodes),
        layer_(layer_numbers(source.circuit)),
        depth_(std::max(least_depth, depth_of(source.circuit, layer_))),
        chains_(source.circuit.node_count()),
        fresh_(given_) {
    result_.circuit.weights = weights_of(named.problem);
  }

  LayeredInstance build() {
    check_depth(depth_);
    const Circuit& circuit = source_.circuit;
    result_.circuit.variable_count = circuit.variable_count;
    names_.assign(given_.begin(), given_.begin() + circuit.variable_count);
    for (int variable = 0; variable < circuit.variable_count; ++variable) {
      layer_[variable] = depth_;
      chains_[variable] = {variable};
    }
    for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
      if (layer_[node] != kUnreached) copy_gate(node);
    }
    result_.circuit.output = raised(circuit.output, 0);
    const int size = result_.circuit.node_count();
    return {{std::move(result_.circuit), {{}, {}, {}, std::move(names_)}, std::nullopt, {}}, depth_, size};
  }

 private:
  void copy_gate(int node) {
    Indices inputs = source_.circuit.gate(node).inputs;
    for (int& input : inputs) input = raised(input, layer_[node] + 1);
    const Derived::Origin origin = source_.origin_of(node);
    names_.push_back(origin.same_value ? given_[origin.node] : fresh_.take(given_[origin.node]));
    chains_[node] = {result_.add(op_of_layer(layer_[node]), std::move(inputs), origin)};
  }

  // A node in `layer` with the value of `node`.
  int raised(int node, int layer) {
    Indices& chain = chains_[node];
    for (int next = layer_[node] - count(chain); next >= layer; --next) {
      names_.push_back(fresh_.take(names_[chain.front()] + "." + std::to_string(next)));
      chain.push_back(result_.add(op_of_layer(next), {chain.back()}, {}));
    }
    return chain[layer_[node] - layer];
  }

  const Derived& source_;
  const std::vector<std::string>& given_;
  Indices layer_;
  int depth_;
  std::vector<Indices> chains_;
  paper::FreshNames fresh_;
  Derived result_;
  std::vector<std::string> names_;
};

// Keeps every gate that the output reaches.
LayeredInstance copy_of_layered(const Instance& layered, int least_depth) {
  Derived same{std::get<Circuit>(layered.problem), {}};
  for (Circuit::Gate& gate : same.circuit.gates) {
    gate.inputs = paper::distinct(std::move(gate.inputs));
    same.origins.push_back({same.circuit.variable_count + count(same.origins), true});
  }
  return Padder(same, layered, least_depth).build();
}

}  // namespace

std::optional<int> layered_depth(const Circuit& circuit) {
  const Indices layer = layer_numbers(circuit);
  const int depth = depth_of(circuit, layer);
  if (layer[circuit.output] != 0) return std::nullopt;
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
    if (layer[node] == kUnreached) continue;
    if (circuit.gate(node).op != op_of_layer(layer[node])) return std::nullopt;
    for (int input : circuit.gate(node).inputs) {
      if ((circuit.is_variable(input) ? depth : layer[input]) != layer[node] + 1) return std::nullopt;
    }
  }
  return depth;
}

LayeredInstance layered_instance(const Instance& circuit) {
  const Circuit& given = std::get<Circuit>(circuit.problem);
  const std::optional<int> depth = layered_depth(given);
  if (depth && *depth <= kMaxLayeredDepth) return copy_of_layered(circuit, *depth);
  const Derived alternating = paper::alternating_form(given);
  return Padder(alternating, circuit, 0).build();
}

LayeredInstance padded_to_even_depth(const LayeredInstance& layered) {
  return copy_of_layered(layered.instance, layered.depth + layered.depth % 2);
}

}  // namespace redblue
