#include "search/presolve/set_cover.h"

#include <algorithm>

namespace redblue {

SetCover SetCover::restricted_to(const Indices& columns) const {
  SetCover core{{}, {}, Adjacency(count(columns), [&](int at) { return rows_of[columns[at]]; })};
  for (const int column : columns) core.cost.push_back(cost[column]);
  core.columns_of = core.rows_of.transposed(row_count());
  return core;
}

bool is_set_cover(const Circuit& circuit) {
  if (circuit.is_variable(circuit.output) || circuit.gate(circuit.output).op != Circuit::Op::And)
    return false;
  const Indices& demands = circuit.gate(circuit.output).inputs;
  const auto is_row = [&](int node) {
    return circuit.is_variable(node) || (circuit.gate(node).op == Circuit::Op::Or &&
                                         circuit.is_variable(circuit.gate(node).inputs.back()));
  };
  return std::all_of(demands.begin(), demands.end(), is_row);
}

std::optional<SetCover> as_set_cover(const Circuit& circuit) {
  if (!is_set_cover(circuit)) return std::nullopt;
  SetCover cover{circuit.weights.paid, {}, {}};
  for (const int& node : circuit.gate(circuit.output).inputs)
    cover.columns_of.add(circuit.is_variable(node) ? std::span(&node, 1)
                                                   : std::span(circuit.gate(node).inputs));
  cover.rows_of = cover.columns_of.transposed(circuit.variable_count);
  return cover;
}

}  // namespace redblue
