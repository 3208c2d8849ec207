#include "paper/layering/layers.h"

#include <algorithm>

#include "model/prune.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

enum class Truth : char { Open, True, False };
using Values = std::vector<Truth>;

bool is_or_layer(int index) { return index % 2 == 0; }

Truth gate_value(bool is_or, std::span<const int> inputs, const Values& below) {
  const Truth decisive = is_or ? Truth::True : Truth::False;
  Truth value = is_or ? Truth::False : Truth::True;
  for (int input : inputs) {
    if (below[input] == decisive) return decisive;
    if (below[input] == Truth::Open) value = Truth::Open;
  }
  return value;
}

std::vector<Values> propagate(const Layers& layers, int depth, const Indices& true_nodes,
                              const Indices& false_nodes) {
  std::vector<Values> values(depth);
  for (int t = depth - 1; t >= 0; --t) {
    for (int vertex = 0; vertex < layers[t].size(); ++vertex) {
      const int node = layers[t].nodes[vertex];
      const auto among = [&](const Indices& nodes) {
        return std::binary_search(nodes.begin(), nodes.end(), node);
      };
      Truth value = among(true_nodes) ? Truth::True : among(false_nodes) ? Truth::False : Truth::Open;
      if (value == Truth::Open && t + 1 < depth)
        value = gate_value(is_or_layer(t), layers[t].inputs[vertex], values[t + 1]);
      values[t].push_back(value);
    }
  }
  return values;
}

Circuit circuit_of(const Layers& layers) {
  Circuit circuit;
  circuit.variable_count = layers.back().size();
  Indices below = all_indices(circuit.variable_count);
  for (int t = count(layers) - 2; t >= 0; --t) {
    Indices gates(layers[t].size());
    for (int vertex = 0; vertex < count(gates); ++vertex) {
      gates[vertex] = circuit.add(is_or_layer(t) ? Circuit::Op::Or : Circuit::Op::And,
                                  looked_up(below, layers[t].inputs[vertex]));
    }
    below = std::move(gates);
  }
  circuit.output = circuit.add(Circuit::Op::And, below);
  return circuit;
}

}  // namespace

Indices Layer::nodes_at(std::span<const int> vertices) const { return looked_up(nodes, vertices); }

Indices Layer::vertices_of(std::span<const int> some_nodes) const {
  Indices vertices;
  vertices.reserve(some_nodes.size());
  for (int node : some_nodes) {
    vertices.push_back(static_cast<int>(std::lower_bound(nodes.begin(), nodes.end(), node) - nodes.begin()));
  }
  return vertices;
}

Layers layers_of(const Circuit& layered, int depth) {
  Layers layers(depth);
  layers[0].nodes = distinct(layered.gate(layered.output).inputs);
  for (int t = 0; t + 1 < depth; ++t) {
    Indices below;
    for (int node : layers[t].nodes) extend(below, layered.gate(node).inputs);
    layers[t + 1].nodes = distinct(std::move(below));
    for (int node : layers[t].nodes)
      layers[t].inputs.add(layers[t + 1].vertices_of(distinct(layered.gate(node).inputs)));
  }
  return layers;
}

int total_size(const Layers& layers) {
  int size = 1;
  for (const Layer& layer : layers) size += layer.size();
  return size;
}

std::optional<Layers> restricted(const Layers& layers, int depth, const Indices& true_nodes,
                                 const Indices& false_nodes) {
  const std::vector<Values> values = propagate(layers, depth, distinct(true_nodes), distinct(false_nodes));
  if (std::count(values[0].begin(), values[0].end(), Truth::False) > 0) return std::nullopt;
  const auto open_in = [&](int t, std::span<const int> vertices) {
    return filtered(vertices, [&](int vertex) { return values[t][vertex] == Truth::Open; });
  };
  Layers result(depth);
  Indices kept = open_in(0, all_indices(layers[0].size()));
  result[0].nodes = layers[0].nodes_at(kept);
  for (int t = 0; t + 1 < depth; ++t) {
    Indices kept_below = open_in(t + 1, neighbours(layers[t].inputs, kept));
    result[t + 1].nodes = layers[t + 1].nodes_at(kept_below);
    Indices position(layers[t + 1].size());
    for (int i = 0; i < count(kept_below); ++i) position[kept_below[i]] = i;
    for (int vertex : kept)
      result[t].inputs.add(looked_up(position, open_in(t + 1, layers[t].inputs[vertex])));
    kept = std::move(kept_below);
  }
  return result;
}

Indices without_needless(const Layers& layers, const Indices& true_nodes) {
  return layers.back().nodes_at(prune(circuit_of(layers), layers.back().vertices_of(true_nodes)));
}

}  // namespace redblue::paper
