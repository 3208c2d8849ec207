#include "support.h"

#include <algorithm>
#include <bit>
#include <limits>

#include "model/adjacency.h"
#include "model/evaluate.h"

namespace redblue {
namespace {

Indices some_of(int bound, int least, int most, Random& random) {
  return random.sample(std::min(bound, random.between(least, most)), bound);
}

std::uint64_t mask_of(const Indices& indices) {
  std::uint64_t mask = 0;
  for (const int index : indices) mask |= std::uint64_t{1} << index;
  return mask;
}

// These share no code with the evaluator. Each gives the cost of a choice, or -1 if it is infeasible.
int cost_of(const RedBlue& instance, unsigned choice) {
  std::uint64_t red = 0;
  std::uint64_t blue = 0;
  for (; choice != 0; choice &= choice - 1) {
    red |= mask_of(instance.sets[std::countr_zero(choice)].red);
    blue |= mask_of(instance.sets[std::countr_zero(choice)].blue);
  }
  if (instance.two_sided) return std::popcount(red) + instance.blue_count - std::popcount(blue);
  return std::popcount(blue) >= instance.cover.value_or(instance.blue_count) ? std::popcount(red) : -1;
}

int cost_of(const MinKUnion& instance, unsigned choice) {
  if (std::popcount(choice) != instance.k) return -1;
  std::uint64_t elements = 0;
  for (; choice != 0; choice &= choice - 1) elements |= mask_of(instance.sets[std::countr_zero(choice)]);
  return std::popcount(elements);
}

int cost_of(const Circuit& circuit, unsigned choice) {
  std::vector<int> values(circuit.node_count());
  int* value = values.data();
  for (int variable = 0; variable < circuit.variable_count; ++variable) *value++ = (choice >> variable) & 1;
  for (const Circuit::Gate& gate : circuit.gates) {
    int true_inputs = 0;
    for (const int input : gate.inputs) true_inputs += values[input];
    *value++ = true_inputs >= gate.needed();
  }
  return values[circuit.output] ? std::popcount(choice) : -1;
}

}  // namespace

RedBlue random_red_blue(Random& random) {
  RedBlue instance;
  instance.red_count = random.between(1, 14);
  instance.blue_count = random.between(1, 9);
  instance.sets.resize(random.between(1, 10));
  for (RedBlue::Set& set : instance.sets) {
    set.red = some_of(instance.red_count, random.chance(0.1) ? 0 : 1, 5, random);
    set.blue = some_of(instance.blue_count, 0, 4, random);
  }
  const Adjacency holders = sets_of_blue(instance);
  for (int blue = 0; blue < instance.blue_count; ++blue) {
    if (holders.degree(blue) == 0) instance.sets[random.below(count(instance.sets))].blue.push_back(blue);
  }
  const int form = random.below(4);
  if (form == 0) instance.cover = random.between(0, instance.blue_count);
  instance.two_sided = form == 1;
  return instance;
}

MinKUnion random_min_k_union(Random& random) {
  MinKUnion instance;
  instance.element_count = random.between(1, 14);
  instance.sets.resize(random.between(1, 10));
  for (Indices& set : instance.sets)
    set = some_of(instance.element_count, random.chance(0.1) ? 0 : 2, 4, random);
  instance.k = random.between(1, count(instance.sets));
  return instance;
}

Circuit random_circuit(Random& random) {
  while (true) {
    Circuit circuit;
    circuit.variable_count = random.between(1, 9);
    for (int gates = random.between(1, 14); gates > 0; --gates) {
      Indices inputs(random.chance(0.05) ? 0 : random.between(1, 4));
      for (int& input : inputs) input = random.below(circuit.node_count());
      const auto op = static_cast<Circuit::Op>(random.below(3));
      const int min = op == Circuit::Op::AtLeast ? random.between(random.chance(0.1) ? 0 : 2, 3) : 0;
      circuit.output = circuit.add(op, std::move(inputs), min);
    }
    if (node_values(circuit, all_indices(circuit.variable_count))[circuit.output]) return circuit;
  }
}

Problem random_problem(Random& random) {
  const int kind = random.below(5);
  if (kind == 0) return random_min_k_union(random);
  if (kind <= 2) return random_circuit(random);
  return random_red_blue(random);
}

int brute_force(const Problem& problem) {
  int best = std::numeric_limits<int>::max();
  for (unsigned choice = 0; choice < 1U << choice_count(problem); ++choice) {
    const int cost = std::visit([&](const auto& instance) { return cost_of(instance, choice); }, problem);
    if (cost >= 0) best = std::min(best, cost);
  }
  return best;
}

}  // namespace redblue
