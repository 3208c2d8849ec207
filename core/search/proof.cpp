#include "search/proof.h"

#include "model/reductions.h"
#include "search/bounds/needs.h"

namespace redblue {

std::vector<Need> needs_that_prove(const Instance& instance, Cost bound) {
  const Names& names = instance.names;
  const bool is_circuit = std::holds_alternative<Circuit>(instance.problem);
  const Circuit circuit = as_circuit(instance.problem);
  const Indices priced = priced_sets(instance.problem);
  const int first_missed = is_circuit ? circuit.variable_count : count(names.red);
  const int first_priced = circuit.variable_count - count(priced);
  const int first_blue = circuit.variable_count + count(names.sets);

  std::vector<Need> needs;
  for (const CircuitNeed& found : disjoint_needs(circuit, bound)) {
    Need& need = needs.emplace_back();
    need.cost = circuit.weights.number(found.cost);
    if (is_circuit) need.of = names.nodes[found.node];
    if (found.node >= first_blue && found.node < first_blue + count(names.blue))
      need.of = names.blue[found.node - first_blue];
    for (const int variable : found.variables) {
      if (variable < first_missed) {
        need.paid.push_back(variable);
      } else if (variable < first_priced) {
        need.missed.push_back(variable - first_missed);
      } else {
        need.sets.push_back(names.sets[priced[variable - first_priced]]);
      }
    }
  }
  return needs;
}

}  // namespace redblue
