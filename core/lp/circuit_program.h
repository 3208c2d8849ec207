// The natural integer program of a circuit, and so of every problem here.
#pragma once

#include "lp/linear_model.h"

namespace redblue {

// One binary column for each node, in node order: y for a variable, g for a gate. The objective
// is the cost of the true variables, a true gate needs enough true inputs, and the output is true.
LinearModel circuit_program(const Circuit& circuit);

// The least cost that a value of its LP proves, allowing for the solver's rounding errors.
Cost proven_bound(const Circuit& circuit, double value);

}  // namespace redblue
