// Section 2: Red-Blue Set Cover is MMSA of depth 3. Blue elements are OR gates, sets are AND gates, and red
// elements are variables.
#pragma once

#include "model/instance.h"

namespace redblue {

// A partial instance gets an at-least gate as its output, and a two-sided one its extra sets first.
Instance red_blue_to_circuit(const Instance& red_blue);

// Red element i is variable i. An at-least output over layered gates becomes a partial instance. Throws
// InputError if the layered circuit is deeper than 3.
Instance circuit_to_red_blue(const Instance& circuit);

}  // namespace redblue
