#include "model/reductions.h"

#include <algorithm>

#include "model/adjacency.h"
#include "model/evaluate.h"
#include "model/prune.h"

namespace redblue {
namespace {

using Op = Circuit::Op;

Circuit circuit_of(const Circuit& circuit) { return circuit; }

Circuit circuit_of(const MinKUnion& instance) {
  Circuit circuit{instance.element_count, {}, 0, instance.weights};
  Indices sets;
  for (const Indices& set : instance.sets) sets.push_back(circuit.add(Op::And, set));
  circuit.output = circuit.add(Op::AtLeast, std::move(sets), instance.k);
  return circuit;
}

int element_variables(const RedBlue& instance) {
  return instance.red_count + (instance.two_sided ? instance.blue_count : 0);
}

Indices sets_with_weight(const Weights& weights) {
  Indices sets = all_indices(count(weights.sets));
  std::erase_if(sets, [&](int set) { return weights.sets[set] == 0; });
  return sets;
}

Weights variable_weights(const RedBlue& instance) {
  const Weights& given = instance.weights;
  Weights weights{.one = given.one};
  if (!given.given()) return weights;
  for (int i = 0; i < element_variables(instance); ++i)
    weights.paid.push_back(i < instance.red_count ? given.of_paid(i)
                                                  : given.of_missed(i - instance.red_count));
  for (const int set : sets_with_weight(given)) weights.paid.push_back(given.sets[set]);
  return weights;
}

Circuit circuit_of(const RedBlue& instance) {
  const Indices priced = sets_with_weight(instance.weights);
  Circuit circuit{element_variables(instance) + count(priced), {}, 0, variable_weights(instance)};
  for (const RedBlue::Set& set : instance.sets) circuit.add(Op::And, set.red);
  for (int i = 0; i < count(priced); ++i)
    circuit.gates[priced[i]].inputs.push_back(element_variables(instance) + i);
  const Adjacency holders = sets_of_blue(instance);
  Indices blue_gates;
  for (int blue = 0; blue < instance.blue_count; ++blue) {
    Indices inputs;
    for (const int set : holders[blue]) inputs.push_back(circuit.variable_count + set);
    if (instance.two_sided) inputs.push_back(instance.red_count + blue);
    blue_gates.push_back(circuit.add(Op::Or, std::move(inputs)));
  }
  circuit.output = instance.cover ? circuit.add(Op::AtLeast, std::move(blue_gates), *instance.cover)
                                  : circuit.add(Op::And, std::move(blue_gates));
  return circuit;
}

bool all_paid(const Indices& elements, const std::vector<char>& paid) {
  return std::all_of(elements.begin(), elements.end(), [&](int element) { return paid[element]; });
}

}  // namespace

RedBlue as_red_blue(const MinKUnion& instance) {
  RedBlue result{instance.element_count, count(instance.sets), {}, instance.k, false, instance.weights};
  for (int set = 0; set < count(instance.sets); ++set) result.sets.push_back({instance.sets[set], {set}});
  return result;
}

Circuit as_circuit(const Problem& problem) {
  return std::visit([](const auto& instance) { return circuit_of(instance); }, problem);
}

Indices priced_sets(const Problem& problem) { return sets_with_weight(weights_of(problem)); }

Solution solution_from_assignment(const Problem& problem, const Indices& true_variables,
                                  const PruneRule& rule) {
  Solution solution;
  if (const auto* red_blue = std::get_if<RedBlue>(&problem)) {
    const std::vector<char> paid =
        flags_of(true_variables, element_variables(*red_blue) + count(red_blue->sets));
    for (int set = 0, own_variable = element_variables(*red_blue); set < count(red_blue->sets); ++set) {
      if (red_blue->weights.of_set(set) > 0 && !paid[own_variable++]) continue;
      if (all_paid(red_blue->sets[set].red, paid)) solution.push_back(set);
    }
  } else if (const auto* min_union = std::get_if<MinKUnion>(&problem)) {
    const std::vector<char> paid = flags_of(true_variables, min_union->element_count);
    for (int set = 0; set < count(min_union->sets) && count(solution) < min_union->k; ++set) {
      if (all_paid(min_union->sets[set], paid)) solution.push_back(set);
    }
  } else {
    solution = true_variables;
  }
  return prune(problem, std::move(solution), rule);
}

Indices assignment_from_solution(const Problem& problem, const Solution& solution) {
  Evaluation evaluation = evaluate(problem, solution);
  const auto* red_blue = std::get_if<RedBlue>(&problem);
  if (!red_blue) return std::move(evaluation.paid);
  if (red_blue->two_sided) {
    const std::vector<char> covered = flags_of(evaluation.satisfied, red_blue->blue_count);
    for (int blue = 0; blue < red_blue->blue_count; ++blue) {
      if (!covered[blue]) evaluation.paid.push_back(red_blue->red_count + blue);
    }
  }
  const std::vector<char> chosen = flags_of(solution, count(red_blue->sets));
  const Indices priced = priced_sets(problem);
  for (int i = 0; i < count(priced); ++i) {
    if (chosen[priced[i]]) evaluation.paid.push_back(element_variables(*red_blue) + i);
  }
  return std::move(evaluation.paid);
}

}  // namespace redblue
