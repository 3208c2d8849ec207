// Brings any circuit to the paper's layered form: an AND gate at the root, OR gates in V_1, AND gates in
// V_2, and so on down to the variables in V_t.
#pragma once

#include <optional>

#include "model/instance.h"

namespace redblue {

// Lemma 4.1 recurses once for every two layers, and the stack must hold that.
constexpr int kMaxLayeredDepth = 400;

struct LayeredInstance {
  Instance instance;
  int depth;  // t
  int size;   // N, all gates and variables
};

// The variables keep their names and their order, and gates keep their names where they survive. A circuit
// that is layered already is left as it is. Throws InputError if the result would be too deep or too large.
LayeredInstance layered_instance(const Instance& circuit);

// Adds a layer of one-input OR gates over the variables of a circuit of odd depth.
LayeredInstance padded_to_even_depth(const LayeredInstance& layered);

// The depth t, if the circuit is layered as it stands.
std::optional<int> layered_depth(const Circuit& circuit);

}  // namespace redblue
