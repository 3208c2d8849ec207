#include "model/validate.h"

#include <cmath>

#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

void require(bool condition, const char* cause) {
  if (!condition) throw InputError(cause);
}

// `last_set` remembers, for each element, the last set that held it.
void check_members(const Indices& members, int set, Indices& last_set) {
  for (const int element : members) {
    require(element >= 0 && element < count(last_set), "a set holds an element that does not exist");
    require(last_set[element] != set, "a set lists an element twice");
    last_set[element] = set;
  }
}

// A list for things that have no weight has the length 0.
void check(const Weights& weights, int paid, int missed, int sets) {
  require(weights.one >= 1 && weights.one <= 1'000'000'000 && (weights.given() || weights.one == 1),
          "the weights' unit is out of range");
  double sum = 0;
  for (const auto& [list, length] :
       {std::pair(&weights.paid, paid), {&weights.missed, missed}, {&weights.sets, sets}}) {
    require(list->empty() || count(*list) == length, "a list of weights has the wrong length");
    for (const Cost weight : *list) {
      require(weight >= 0, "a weight is negative");
      sum += static_cast<double>(weight);
    }
    if (list->empty() && list != &weights.sets) sum += static_cast<double>(weights.one) * length;
  }
  require(sum <= limits::kWeightSum, "the weights are too large to be added exactly");
}

void check(const RedBlue& instance, const Names& names) {
  check(instance.weights, instance.red_count, instance.two_sided ? instance.blue_count : 0,
        count(instance.sets));
  require(count(names.red) == instance.red_count && count(names.blue) == instance.blue_count &&
              names.sets.size() == instance.sets.size(),
          "every element and set needs a name");
  require(!instance.cover || (*instance.cover >= 0 && !instance.two_sided),
          "cover must be at least 0, and does not go with two-sided error");
  Indices last_red(instance.red_count, -1);
  Indices last_blue(instance.blue_count, -1);
  for (int set = 0; set < count(instance.sets); ++set) {
    check_members(instance.sets[set].red, set, last_red);
    check_members(instance.sets[set].blue, set, last_blue);
  }
}

void check(const MinKUnion& instance, const Names& names) {
  check(instance.weights, instance.element_count, 0, 0);
  require(count(names.red) == instance.element_count && names.sets.size() == instance.sets.size(),
          "every element and set needs a name");
  require(instance.k >= 1, "k must be at least 1");
  Indices last_set(instance.element_count, -1);
  for (int set = 0; set < count(instance.sets); ++set) check_members(instance.sets[set], set, last_set);
}

void check(const Circuit& circuit, const Names& names) {
  check(circuit.weights, circuit.variable_count, 0, 0);
  require(circuit.variable_count >= 0 && count(names.nodes) == circuit.node_count(),
          "every variable and gate needs a name");
  require(circuit.output >= 0 && circuit.output < circuit.node_count(), "the output does not exist");
  for (int node = circuit.variable_count; node < circuit.node_count(); ++node) {
    require(circuit.gate(node).needed() >= 0, "an at-least gate's minimum is negative");
    for (const int input : circuit.gate(node).inputs) {
      require(input >= 0 && input < node, "a gate's inputs must be earlier nodes");
    }
  }
}

}  // namespace

void validate(const Instance& instance) {
  std::visit([&](const auto& problem) { check(problem, instance.names); }, instance.problem);
}

void validate(const Options& options) {
  require(options.time_limit > 0 && options.time_limit <= limits::kTimeLimitSeconds,
          "the time limit must be above 0 and at most 86,400 seconds");
  require(options.worker >= 0, "the worker's number must be at least 0");
  require(options.list >= 0 && options.list <= limits::kListLength, "a list has at most 10,000 answers");
  if (options.replay) {
    require(options.replay->guess >= 0 && options.replay->scale >= 0 && std::isfinite(options.replay->scale),
            "replay needs a guess and a scale of at least 0");
  }
}

}  // namespace redblue
