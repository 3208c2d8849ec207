#include "lp/circuit_program.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace redblue {
namespace {

// One term for each distinct input, with its number of wires.
std::vector<Term> input_terms(Indices inputs) {
  std::sort(inputs.begin(), inputs.end());
  std::vector<Term> terms;
  for (const int input : inputs) {
    if (terms.empty() || terms.back().column != input) terms.push_back({input, 0});
    ++terms.back().coefficient;
  }
  return terms;
}

}  // namespace

LinearModel circuit_program(const Circuit& circuit) {
  LinearModel model;
  for (int variable = 0; variable < circuit.variable_count; ++variable)
    model.add_column(
        {0, 1, circuit.weights.number(circuit.weights.of_paid(variable)), "y", variable + 1, true});
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
    model.add_column({0, 1, 0, "g", node - circuit.variable_count + 1, true});
    const Circuit::Gate& gate = circuit.gate(node);
    std::vector<Term> terms = input_terms(gate.inputs);
    if (gate.needed() == count(gate.inputs)) {
      for (const Term& term : terms) model.at_least({{term.column, 1}, {node, -1}}, 0);
    } else if (gate.needed() > 0) {
      terms.push_back({node, -static_cast<double>(std::min(gate.needed(), count(gate.inputs) + 1))});
      model.at_least(std::move(terms), 0);
    }
  }
  model.at_least({{circuit.output, 1}}, 1);
  return model;
}

Cost proven_bound(const Circuit& circuit, double value) {
  Cost step = 0;  // every cost is a multiple of it
  double total = 0;
  for (int variable = 0; variable < circuit.variable_count; ++variable) {
    step = std::gcd(step, circuit.weights.of_paid(variable));
    total += circuit.weights.number(circuit.weights.of_paid(variable));
  }
  const double safe = value - 1e-4 - 1e-6 * value - 1e-9 * total;
  return safe <= 0 ? 0 : step * static_cast<Cost>(std::ceil(safe / circuit.weights.number(step)));
}

}  // namespace redblue
