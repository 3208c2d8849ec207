#include "model/evaluate.h"

#include <algorithm>

#include "model/adjacency.h"
#include "model/errors.h"

namespace redblue {
namespace {

Evaluation judge(const RedBlue& instance, const Solution& solution) {
  std::vector<char> red(instance.red_count);
  std::vector<char> blue(instance.blue_count);
  for (const int set : solution) {
    for (const int i : instance.sets[set].red) red[i] = true;
    for (const int i : instance.sets[set].blue) blue[i] = true;
  }
  Evaluation result{false, 0, indices_of(red), indices_of(blue)};
  result.feasible = count(result.satisfied) >= instance.required_blue();
  for (const int set : solution) result.exact_cost += instance.weights.of_set(set);
  for (int i = 0; instance.two_sided && i < instance.blue_count; ++i)
    result.exact_cost += blue[i] ? 0 : instance.weights.of_missed(i);
  return result;
}

Evaluation judge(const MinKUnion& instance, const Solution& solution) {
  std::vector<char> in_union(instance.element_count);
  for (const int set : solution) {
    for (const int i : instance.sets[set]) in_union[i] = true;
  }
  return {count(solution) == instance.k, 0, indices_of(in_union), {}};
}

Evaluation judge(const Circuit& circuit, const Solution& solution) {
  const std::vector<char> values = node_values(circuit, solution);
  Evaluation result{values[circuit.output] != 0, 0, {}, {}};
  for (const int node : indices_of(values)) {
    (circuit.is_variable(node) ? result.paid : result.satisfied).push_back(node);
  }
  return result;
}

std::string plural(int number, const std::string& noun) {
  return std::to_string(number) + " " + noun + (number == 1 ? "" : "s");
}

// "blue element "b1" is" or "blue elements "b1", "b2" and 3 more are".
std::string missed_blue(const Instance& instance, const Indices& covered) {
  constexpr int kListed = 3;
  std::vector<char> missed(instance.names.blue.size(), true);
  for (const int i : covered) missed[i] = false;
  const Indices list = indices_of(missed);
  std::string text = list.size() == 1 ? "blue element " : "blue elements ";
  for (int i = 0; i < std::min(count(list), kListed); ++i) {
    text += (i > 0 ? ", " : "") + in_quotes(instance.names.blue[list[i]]);
  }
  if (count(list) > kListed) text += " and " + std::to_string(count(list) - kListed) + " more";
  return text + (list.size() == 1 ? " is" : " are");
}

// Follows false inputs down from the output, to a gate that has too few inputs to be true at all.
int hopeless_gate(const Circuit& circuit, const std::vector<char>& values) {
  int node = circuit.output;
  while (circuit.gate(node).needed() <= count(circuit.gate(node).inputs)) {
    const Indices& inputs = circuit.gate(node).inputs;
    node = *std::find_if(inputs.begin(), inputs.end(), [&](int input) { return !values[input]; });
  }
  return node;
}

}  // namespace

Evaluation evaluate(const Problem& problem, const Solution& solution) {
  std::vector<char> seen(choice_count(problem));
  for (const int choice : solution) {
    if (choice < 0 || choice >= count(seen) || seen[choice]) return {};
    seen[choice] = true;
  }
  Evaluation result = std::visit([&](const auto& instance) { return judge(instance, solution); }, problem);
  const Weights& weights = weights_of(problem);
  result.exact_cost += weights.of_paid(result.paid);
  result.cost = weights.rounded_up(result.exact_cost);
  return result;
}

std::vector<char> node_values(const Circuit& circuit, const Indices& true_variables) {
  std::vector<char> values = flags_of(true_variables, circuit.node_count());
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
    int true_inputs = 0;
    for (const int input : circuit.gate(node).inputs) true_inputs += values[input];
    values[node] = true_inputs >= circuit.gate(node).needed();
  }
  return values;
}

std::string explain_shortfall(const Instance& instance, const Solution& solution) {
  if (const auto* min_union = std::get_if<MinKUnion>(&instance.problem)) {
    return plural(count(solution), "set") + " chosen, but k is " + std::to_string(min_union->k);
  }
  if (const auto* circuit = std::get_if<Circuit>(&instance.problem)) {
    return "the output " + in_quotes(instance.names.nodes[circuit->output]) + " is false";
  }
  const auto& red_blue = std::get<RedBlue>(instance.problem);
  const Indices covered = evaluate(instance.problem, solution).satisfied;
  if (!red_blue.cover) return missed_blue(instance, covered) + " not covered";
  return plural(count(covered), "blue element") + " covered, but " + std::to_string(*red_blue.cover) +
         " needed";
}

std::optional<std::string> infeasibility(const Instance& instance) {
  const Solution everything = all_indices(choice_count(instance.problem));
  if (const auto* min_union = std::get_if<MinKUnion>(&instance.problem)) {
    if (min_union->k <= count(everything)) return std::nullopt;
    return "k is " + std::to_string(min_union->k) + ", but the instance has " +
           plural(count(everything), "set");
  }
  if (const auto* circuit = std::get_if<Circuit>(&instance.problem)) {
    const std::vector<char> values = node_values(*circuit, everything);
    if (values[circuit->output]) return std::nullopt;
    const int node = hopeless_gate(*circuit, values);
    return "the output " + in_quotes(instance.names.nodes[circuit->output]) +
           " is false even with every variable true: gate " + in_quotes(instance.names.nodes[node]) +
           " needs " + plural(circuit->gate(node).needed(), "true input") + " and has " +
           plural(count(circuit->gate(node).inputs), "input");
  }
  const auto& red_blue = std::get<RedBlue>(instance.problem);
  const Indices reached = judge(red_blue, everything).satisfied;
  if (count(reached) >= red_blue.required_blue()) return std::nullopt;
  if (!red_blue.cover) return missed_blue(instance, reached) + " in no set";
  const std::string shortfall = "cover is " + std::to_string(*red_blue.cover) + ", but the sets hold only " +
                                plural(count(reached), "blue element");
  if (count(reached) == red_blue.blue_count) return shortfall;
  return shortfall + ": " + missed_blue(instance, reached) + " in no set";
}

}  // namespace redblue
