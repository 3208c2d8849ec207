#include "paper/layering/depth_three.h"

#include <string>

#include "model/errors.h"
#include "model/reductions.h"
#include "paper/fresh_names.h"
#include "paper/indices.h"
#include "paper/layering/layering.h"
#include "paper/layering/layers.h"
#include "paper/red_blue/two_sided.h"

namespace redblue {
namespace {

using Op = Circuit::Op;

Instance one_sided_to_circuit(const Instance& instance) {
  const RedBlue& problem = std::get<RedBlue>(instance.problem);
  Circuit circuit;
  circuit.variable_count = problem.red_count;
  std::vector<std::string> names = instance.names.red;
  paper::FreshNames fresh(names);
  Indices set_gates;
  for (int set = 0; set < count(problem.sets); ++set) {
    set_gates.push_back(circuit.add(Op::And, problem.sets[set].red));
    names.push_back(fresh.take(instance.names.sets[set]));
  }
  const Adjacency holders = sets_of_blue(problem);
  Indices blue_gates;
  for (int blue = 0; blue < problem.blue_count; ++blue) {
    blue_gates.push_back(circuit.add(Op::Or, paper::looked_up(set_gates, holders[blue])));
    names.push_back(fresh.take(instance.names.blue[blue]));
  }
  circuit.output =
      problem.cover ? circuit.add(Op::AtLeast, blue_gates, *problem.cover) : circuit.add(Op::And, blue_gates);
  names.push_back(fresh.take("out"));
  return {std::move(circuit), {{}, {}, {}, std::move(names)}, std::nullopt, {}};
}

// At depth 2 each variable is a set of its own.
Instance layered_to_red_blue(const Instance& layered, int depth) {
  const Circuit& circuit = std::get<Circuit>(layered.problem);
  const std::vector<std::string>& names = layered.names.nodes;
  const paper::Layers layers = paper::layers_of(circuit, depth);
  const Adjacency blue_of = layers[0].inputs.transposed(layers[1].size());
  RedBlue problem;
  problem.red_count = circuit.variable_count;
  problem.weights = circuit.weights;
  problem.blue_count = layers[0].size();
  for (int set = 0; set < layers[1].size(); ++set) {
    problem.sets.push_back(
        {depth == 2 ? Indices{layers[1].nodes[set]} : layers[2].nodes_at(layers[1].inputs[set]),
         {blue_of[set].begin(), blue_of[set].end()}});
  }
  Names result{{names.begin(), names.begin() + circuit.variable_count},
               paper::looked_up(names, layers[0].nodes),
               paper::looked_up(names, layers[1].nodes),
               {}};
  return {std::move(problem), std::move(result), std::nullopt, {}};
}

std::optional<Instance> as_partial_cover(Instance instance) {
  Circuit& circuit = std::get<Circuit>(instance.problem);
  if (circuit.is_variable(circuit.output)) return std::nullopt;
  Circuit::Gate& root = circuit.gates[circuit.output - circuit.variable_count];
  if (root.op != Op::AtLeast || root.min > count(paper::distinct(root.inputs))) return std::nullopt;
  if (paper::distinct(root.inputs).size() != root.inputs.size()) return std::nullopt;
  root.op = Op::And;
  const std::optional<int> depth = layered_depth(circuit);
  if (!depth || *depth > 3) return std::nullopt;
  Instance partial = layered_to_red_blue(instance, *depth);
  std::get<RedBlue>(partial.problem).cover = root.min;
  return partial;
}

}  // namespace

Instance red_blue_to_circuit(const Instance& red_blue) {
  Instance plain = std::get<RedBlue>(red_blue.problem).two_sided ? paper::with_miss_sets(red_blue) : red_blue;
  // A set's own weight is that of a red element of its own. This is as_circuit's order of the variables.
  RedBlue& problem = std::get<RedBlue>(plain.problem);
  paper::FreshNames fresh(plain.names.red);
  for (const int set : priced_sets(red_blue.problem)) {
    problem.sets[set].red.push_back(problem.red_count++);
    plain.names.red.push_back(fresh.take("use_" + plain.names.sets[set]));
  }
  Instance circuit = one_sided_to_circuit(plain);
  weights_of(circuit.problem) = as_circuit(red_blue.problem).weights;
  return circuit;
}

Instance circuit_to_red_blue(const Instance& circuit) {
  if (std::optional<Instance> partial = as_partial_cover(circuit)) return std::move(*partial);
  const LayeredInstance layered = layered_instance(circuit);
  if (layered.depth > 3) {
    throw InputError("only a circuit of depth at most 3 is a Red-Blue instance, and this one has depth " +
                     std::to_string(layered.depth));
  }
  return layered_to_red_blue(layered.instance, layered.depth);
}

}  // namespace redblue
