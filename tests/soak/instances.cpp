#include "instances.h"

#include <algorithm>
#include <cmath>

#include "model/adjacency.h"

namespace redblue {
namespace {

using Op = Circuit::Op;

struct Layout {
  int size;
  int reach;  // how far apart neighbours lie

  // Distinct numbers of [0, size) around `centre`.
  Indices near(int centre, int wanted, Random& random) const {
    const int low = std::max(0, centre - reach);
    const int width = std::min(size, centre + reach + 1) - low;
    Indices found = random.sample(std::min(wanted, width), width);
    for (int& number : found) number += low;
    return found;
  }
};

std::vector<Indices> edges_of(Layout layout, Random& random) {
  std::vector<Indices> edges(layout.size * random.between(8, 25) / 10);
  for (Indices& edge : edges) edge = layout.near(random.below(layout.size), 2, random);
  return edges;
}

Circuit hitting_set(int size, const std::vector<Indices>& sets) {
  Circuit circuit{size, {}, 0};
  Indices demands;
  demands.reserve(sets.size());
  for (const Indices& set : sets) demands.push_back(circuit.add(Op::Or, set));
  circuit.output = circuit.add(Op::And, demands);
  return circuit;
}

Circuit dominating_set(Layout layout, Random& random) {
  std::vector<Indices> around(layout.size);
  for (int vertex = 0; vertex < layout.size; ++vertex) around[vertex] = {vertex};
  for (const Indices& edge : edges_of(layout, random)) {
    around[edge[0]].push_back(edge[1]);
    around[edge[1]].push_back(edge[0]);
  }
  return hitting_set(layout.size, around);
}

RedBlue red_blue(Layout layout, int form, Random& random) {
  RedBlue instance{layout.size, layout.size, {}, std::nullopt, form == 2};
  const int most_red = random.between(1, 4);
  for (int set = 0; set < layout.size; ++set) {
    Indices blue = layout.near(set, random.between(1, 4), random);
    if (std::find(blue.begin(), blue.end(), set) == blue.end()) blue.push_back(set);
    instance.sets.push_back({layout.near(set, random.between(1, most_red), random), blue});
  }
  if (form == 1) instance.cover = random.between(1, layout.size);
  return instance;
}

MinKUnion densest_edges(Layout layout, Random& random) {
  std::vector<Indices> edges = edges_of(layout, random);
  return {layout.size, random.between(1, count(edges)), std::move(edges)};
}

// Each gate reads nodes near its own place, from any earlier layer.
Circuit threshold_circuit(Layout layout, Random& random) {
  const int layers = random.between(2, 5);
  layout.size = std::max(6, layout.size / layers);
  Circuit circuit{layout.size, {}, 0};
  Indices last;
  for (int layer = 1; layer <= layers; ++layer) {
    last.clear();
    for (int place = 0; place < layout.size; ++place) {
      Indices inputs = layout.near(place, random.between(2, 4), random);
      for (int& input : inputs) input += layout.size * (random.chance(0.7) ? layer - 1 : random.below(layer));
      const auto op = static_cast<Op>(random.below(3));
      const int min = op == Op::AtLeast ? random.between(1, count(inputs)) : 0;
      const int gate = circuit.add(op, inputs, min);
      if (last.empty() || random.chance(0.6)) last.push_back(gate);
    }
  }
  circuit.output =
      circuit.add(random.chance(0.7) ? Op::And : Op::AtLeast, last, random.between(1, count(last)));
  return circuit;
}

}  // namespace

Problem sparse_problem(int number, Random& random) {
  // Most are small, as odd shapes are likelier there and time is short.
  const int size = static_cast<int>(20 * std::pow(100, std::pow(random.unit(), 3)));
  const Layout layout{size, random.between(2, 12)};
  const int family = number % 8;
  if (family < 3) return red_blue(layout, family, random);
  if (family == 3) return dominating_set(layout, random);
  if (family == 4) return hitting_set(size, edges_of(layout, random));
  if (family == 5) return densest_edges(layout, random);
  return threshold_circuit(layout, random);
}

}  // namespace redblue
