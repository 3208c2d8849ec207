#include "model/pins.h"

#include <algorithm>
#include <unordered_map>

#include "model/adjacency.h"
#include "model/errors.h"
#include "model/evaluate.h"
#include "model/prune.h"

namespace redblue {
namespace {

Indices choices_named(const Instance& instance, const std::vector<std::string>& names, const char* verb) {
  if (names.empty()) return {};
  std::unordered_map<std::string_view, int> index_of;
  for (int choice = 0; choice < choice_count(instance.problem); ++choice)
    index_of.emplace(choice_names(instance)[choice], choice);
  std::vector<char> named(index_of.size());
  for (const std::string& name : names) {
    const auto found = index_of.find(name);
    if (found == index_of.end()) {
      const char* things = std::holds_alternative<Circuit>(instance.problem) ? "variables" : "sets";
      throw InputError(std::string("cannot ") + verb + " " + in_quotes(name) +
                       ": it is not one of the instance's " + things);
    }
    named[found->second] = true;
  }
  return indices_of(named);
}

Indices all_but(const Indices& excluded, int size) {
  std::vector<char> kept(size, true);
  for (const int index : excluded) kept[index] = false;
  return indices_of(kept);
}

template <class List>
void keep_only(const Indices& indices, List& list) {
  if (list.empty()) return;
  List kept;
  for (const int index : indices) kept.push_back(std::move(list[index]));
  list = std::move(kept);
}

// Pinned variables stay, unread.
void fix_variables(Instance& instance, const Indices& required, const Indices& forbidden) {
  Circuit& circuit = std::get<Circuit>(instance.problem);
  if (circuit.is_variable(circuit.output)) {
    const std::vector<std::string>& names = instance.names.nodes;
    std::string name = names[circuit.output];
    while (std::find(names.begin(), names.end(), name) != names.end()) name += "'";
    instance.names.nodes.push_back(name);
    instance.names.gate_positions.clear();
    circuit.output = circuit.add(Circuit::Op::And, {circuit.output});
  }
  const std::vector<char> is_true = flags_of(required, circuit.node_count());
  const std::vector<char> is_false = flags_of(forbidden, circuit.node_count());
  for (Circuit::Gate& gate : circuit.gates) {
    int needed = gate.needed();
    needed -= static_cast<int>(std::erase_if(gate.inputs, [&](int input) { return is_true[input]; }));
    std::erase_if(gate.inputs, [&](int input) { return is_false[input]; });
    if (needed <= 0) {
      gate = {Circuit::Op::And, {}};
    } else if (needed > count(gate.inputs)) {
      gate = {Circuit::Op::Or, {}};
    } else if (gate.op == Circuit::Op::AtLeast) {
      gate.min = needed;
    }
  }
}

}  // namespace

Pins::Pins(const Instance& instance, const Options& options)
    : instance_(instance),
      required_(choices_named(instance, options.require, "require")),
      forbidden_(choices_named(instance, options.forbid, "forbid")),
      allowed_(empty() ? Indices() : all_but(forbidden_, choice_count(instance.problem))) {}

std::optional<std::string> Pins::conflict() const {
  Indices both;
  std::set_intersection(required_.begin(), required_.end(), forbidden_.begin(), forbidden_.end(),
                        std::back_inserter(both));
  if (!both.empty()) return "no answer can both have and lack " + quoted(both);
  const auto* min_union = std::get_if<MinKUnion>(&instance_.problem);
  if (min_union && count(required_) > min_union->k)
    return "k is " + std::to_string(min_union->k) + ", but " + quoted(required_) + " are all required";
  if (empty() || leaves_answer(forbidden_)) return std::nullopt;

  // Lifts pins in ever smaller runs, as long as the others still leave no answer.
  Indices culprits = forbidden_;
  for (int run = count(culprits) / 2; run > 0; run /= 2) {
    for (int from = 0; from < count(culprits);) {
      Indices others = culprits;
      others.erase(others.begin() + from, others.begin() + std::min(from + run, count(others)));
      if (leaves_answer(others)) {
        from += run;
      } else {
        culprits = std::move(others);
      }
    }
  }
  const Solution rest = all_but(culprits, choice_count(instance_.problem));
  const std::string shortfall = min_union ? "too few sets are left for k = " + std::to_string(min_union->k)
                                          : explain_shortfall(instance_, rest);
  return "forbidding " + quoted(culprits) + " leaves no answer: " + shortfall;
}

bool Pins::leaves_answer(const Indices& forbidden) const {
  const Solution rest = all_but(forbidden, choice_count(instance_.problem));
  if (const auto* min_union = std::get_if<MinKUnion>(&instance_.problem)) return count(rest) >= min_union->k;
  return evaluate(instance_.problem, rest).feasible;
}

std::string Pins::quoted(const Indices& choices) const {
  std::string text;
  for (const int choice : choices) {
    if (!text.empty()) text += choice == choices.back() ? " and " : ", ";
    text += in_quotes(choice_names(instance_)[choice]);
  }
  return text;
}

Instance Pins::remainder() const {
  Instance rest{instance_.problem, instance_.names, std::nullopt, instance_.notes};
  if (std::holds_alternative<Circuit>(rest.problem)) {
    fix_variables(rest, required_, forbidden_);
    return rest;
  }
  const std::vector<char> paid = flags_of(evaluate(rest.problem, required_).paid, count(rest.names.red));
  const auto is_paid = [&](int element) { return paid[element]; };
  if (auto* red_blue = std::get_if<RedBlue>(&rest.problem)) {
    for (RedBlue::Set& set : red_blue->sets) std::erase_if(set.red, is_paid);
    if (!red_blue->weights.sets.empty()) {
      for (const int set : required_) red_blue->weights.sets[set] = 0;
    }
    keep_only(allowed_, red_blue->sets);
    keep_only(allowed_, red_blue->weights.sets);
  } else {
    std::vector<Indices>& sets = std::get<MinKUnion>(rest.problem).sets;
    for (Indices& set : sets) std::erase_if(set, is_paid);
    keep_only(allowed_, sets);
  }
  keep_only(allowed_, rest.names.sets);
  return rest;
}

Cost Pins::paid_in_advance() const {
  const Weights& weights = weights_of(instance_.problem);
  Cost cost = weights.of_paid(evaluate(instance_.problem, required_).paid);
  for (const int choice : required_) cost += weights.of_set(choice);
  return cost;
}

int Pins::original(int choice) const {
  return std::holds_alternative<Circuit>(instance_.problem) ? choice : allowed_[choice];
}

Solution Pins::in_remainder(const Solution& solution) const {
  if (std::holds_alternative<Circuit>(instance_.problem)) return solution;
  Solution renumbered;
  for (const int set : solution)
    renumbered.push_back(
        static_cast<int>(std::lower_bound(allowed_.begin(), allowed_.end(), set) - allowed_.begin()));
  return renumbered;
}

Solution Pins::restored(const Solution& of_remainder) const {
  const auto is_in = [](const Indices& pins, int choice) {
    return std::binary_search(pins.begin(), pins.end(), choice);
  };
  Solution solution = required_;
  for (const int index : of_remainder) {
    const int choice = original(index);
    if (!is_in(required_, choice) && !is_in(forbidden_, choice)) solution.push_back(choice);
  }
  if (const auto* min_union = std::get_if<MinKUnion>(&instance_.problem)) solution.resize(min_union->k);
  return prune(instance_.problem, std::move(solution), {.kept = required_, .keeps_coverage = true});
}

}  // namespace redblue
