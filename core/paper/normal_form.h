// The first half of layering: a circuit of AND and OR gates alone, in which the two kinds alternate.
#pragma once

#include "model/instance.h"

namespace redblue::paper {

// A circuit made from another, with the same variables and the same truth table.
struct Derived {
  Circuit circuit;
  // For each gate, the node of the first circuit that it was made for.
  Indices origin;

  // Throws InputError if the circuit outgrows the limits on an instance.
  int add(Circuit::Op op, Indices inputs, int from);
  int origin_of(int node) const {
    return circuit.is_variable(node) ? node : origin[node - circuit.variable_count];
  }
  // Counts work that grows like the number of wires against the same limit.
  void spend(std::size_t wires);

  std::size_t spent = 0;
};

// Folds constants, expands at-least gates, and merges nested gates of one kind. The output reaches every
// gate, and only the output can be a gate with fewer than two inputs.
Derived alternating_form(const Circuit& circuit);

}  // namespace redblue::paper
