// A layered circuit as the paper's layered graph, and the sub-instances that its algorithms cut from it.
#pragma once

#include <optional>
#include <vector>

#include "model/adjacency.h"

namespace redblue::paper {

// The vertices of a layer are numbered from 0.
struct Layer {
  Indices nodes;     // each vertex's node in the whole circuit, in increasing order
  Adjacency inputs;  // its neighbours in the next layer; the variables have no lists

  int size() const { return count(nodes); }
  Indices nodes_at(std::span<const int> vertices) const;
  Indices vertices_of(std::span<const int> some_nodes) const;
};

// V_1, ..., V_t. Every gate of V_1 must be true.
using Layers = std::vector<Layer>;

Layers layers_of(const Circuit& layered, int depth);

// N, with the root.
int total_size(const Layers& layers);

// The first `depth` layers, with some nodes fixed, constants folded, and all that no longer matters gone.
// The last of those layers become the variables. Nothing, if the circuit has become false.
std::optional<Layers> restricted(const Layers& layers, int depth, const Indices& true_nodes,
                                 const Indices& false_nodes);

// Drops the nodes of the last layer that a satisfying assignment does not need.
Indices without_needless(const Layers& layers, const Indices& true_nodes);

}  // namespace redblue::paper
