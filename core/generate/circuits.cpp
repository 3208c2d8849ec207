// Layered circuits, built from the variables up. Layer 1 is OR gates, layer 2 AND gates, and so on.
#include <algorithm>
#include <cmath>

#include "generate/families.h"
#include "model/adjacency.h"
#include "model/errors.h"

namespace redblue {
namespace {

using Op = Circuit::Op;

Instance with_output(Circuit circuit, Indices top_layer) {
  const int output = circuit.output = circuit.add(Op::And, std::move(top_layer));
  Instance instance = with_default_names(std::move(circuit));
  instance.names.nodes[output] = "out";
  return instance;
}

// Every node of the layer below gets a reader, as far as the wires reach.
Indices add_random_layer(Circuit& circuit, Op op, int width, int fan_in, const Indices& below,
                         Random& random) {
  Indices unread = below;
  random.shuffle(unread);
  std::vector<Indices> inputs(width);
  for (int i = 0; i < count(unread) && i / width < fan_in; ++i) inputs[i % width].push_back(unread[i]);
  Indices layer;
  for (Indices& list : inputs) {
    while (count(list) < std::min(fan_in, count(below))) {
      const int input = random.pick(below);
      if (std::find(list.begin(), list.end(), input) == list.end()) list.push_back(input);
    }
    std::sort(list.begin(), list.end());
    layer.push_back(circuit.add(op, std::move(list)));
  }
  return layer;
}

// The edges of G(n, p) on `vertices`, drawn again until there are at least `needed`.
std::vector<Indices> random_graph(const Indices& vertices, double p, int needed, Random& random) {
  constexpr int kDraws = 100;
  for (int draw = 0; draw < kDraws; ++draw) {
    std::vector<Indices> edges;
    for (int u = 0; u < count(vertices); ++u) {
      for (int v = u + 1; v < count(vertices); ++v) {
        if (random.chance(p)) edges.push_back({vertices[u], vertices[v]});
      }
    }
    if (count(edges) >= needed) return edges;
  }
  throw InputError(
      "the graphs keep having fewer edges than the layer above has gates: raise vertices or epsilon");
}

// p = n^(β - 1), with β = ε / (2 - ε).
double edge_probability(double n, double epsilon) { return std::pow(n, epsilon / (2 - epsilon) - 1); }

double expected_edges(double n, double epsilon) { return edge_probability(n, epsilon) * n * (n - 1) / 2; }

// Refuses a size at which a graph would hardly ever have enough edges.
void require_enough_edges(int n, double epsilon, int needed) {
  const double edges = expected_edges(n, epsilon);
  if (edges + std::sqrt(edges) >= needed) return;
  // From about n = 2^(1/β) on, a graph has more edges than vertices.
  const double enough = std::ceil(std::pow(2, (2 - epsilon) / epsilon)) + 3;
  throw InputError("with this epsilon, a graph on " + std::to_string(n) +
                   " vertices has fewer edges than the layer " + "above has gates: it takes about " +
                   std::to_string(std::llround(enough)) + " vertices, or a larger epsilon");
}

}  // namespace

Instance layered_random_circuit(const Parameters& parameters, Random& random) {
  const int variables = whole(parameters, "variables");
  const int depth = whole(parameters, "depth");
  const int top = whole(parameters, "top");
  const int fan_in = whole(parameters, "fan-in");
  const double most_gates = (depth - 1.0) * std::max(top, variables);
  require_room(variables + most_gates + 1, most_gates * fan_in + top);
  Circuit circuit{variables, {}, 0};
  Indices layer = all_indices(variables);
  for (int level = depth - 1; level >= 1; --level) {
    const int width = top + (variables - top) * (level - 1) / (depth - 1);
    layer = add_random_layer(circuit, level % 2 == 1 ? Op::Or : Op::And, width, fan_in, layer, random);
  }
  return with_output(std::move(circuit), std::move(layer));
}

// Section 7. Layer 2i is the edges of G_i and layer 2i + 1 its vertices, as in the text; the caption
// of Figure 1 swaps them. The edges are dealt out to the OR gates of the layer above.
Instance gap_circuit(const Parameters& parameters, Random& random) {
  const int n = whole(parameters, "vertices");
  const int depth = whole(parameters, "depth");
  const double epsilon = parameters.at("epsilon");
  if (depth % 2 == 0) throw InputError("depth must be odd for the gap instance");
  const double p = edge_probability(n, epsilon);
  const int top = std::max(1, static_cast<int>(std::lround(1 / p)));
  const int graphs = depth / 2;
  require_enough_edges(n, epsilon, graphs > 1 ? n : top);
  const double most_edges = 1.2 * graphs * (expected_edges(n, epsilon) + n);
  require_room(most_edges, 3 * most_edges);

  Circuit circuit{n, {}, 0};
  Indices vertices = all_indices(n);
  for (int graph = graphs; graph >= 1; --graph) {
    std::vector<Indices> parts(graph == 1 ? top : n);
    std::vector<Indices> edges = random_graph(vertices, p, count(parts), random);
    random.shuffle(edges);
    for (int edge = 0; edge < count(edges); ++edge)
      parts[edge % parts.size()].push_back(circuit.add(Op::And, edges[edge]));
    vertices.clear();
    for (const Indices& part : parts) vertices.push_back(circuit.add(Op::Or, part));
  }
  return with_output(std::move(circuit), std::move(vertices));
}

}  // namespace redblue
