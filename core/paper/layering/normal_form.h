// The first half of layering: a circuit of AND and OR gates alone, in which the two kinds alternate.
#pragma once

#include <vector>

#include "model/instance.h"

namespace redblue::paper {

// A circuit made from another, with the same variables and the same truth table.
struct Derived {
  // The node of the first circuit that a gate was made for, and whether the gate has that node's value.
  struct Origin {
    int node = 0;
    bool same_value = false;
  };

  Circuit circuit;
  std::vector<Origin> origins;
  std::size_t spent = 0;

  int add(Circuit::Op op, Indices inputs, Origin origin);
  Origin origin_of(int gate) const { return origins[gate - circuit.variable_count]; }
  // Counts wires, and work that grows like them. Throws InputError past the limits on an instance.
  void spend(std::size_t wires);
};

// Folds constants, expands at-least gates, and merges nested gates of one kind. The output reaches every
// gate, and only the output can be a gate with fewer than two inputs.
Derived alternating_form(const Circuit& circuit);

}  // namespace redblue::paper
