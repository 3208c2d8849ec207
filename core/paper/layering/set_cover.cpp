#include "paper/layering/set_cover.h"

#include <algorithm>
#include <queue>

#include "lp/simplex.h"
#include "paper/formulas.h"
#include "paper/indices.h"

namespace redblue::paper {

Indices greedy_cover(const Layer& or_layer, const Indices& gates, const Indices& given) {
  const Indices known = distinct(given);
  const Indices open = filtered(gates, [&](int gate) {
    const auto inputs = or_layer.inputs[gate];
    return std::none_of(inputs.begin(), inputs.end(), [&](int variable) {
      return std::binary_search(known.begin(), known.end(), variable);
    });
  });
  const Layer variables{neighbours(or_layer.inputs, open), {}};
  const Adjacency inputs(count(open), [&](int i) { return variables.vertices_of(or_layer.inputs[open[i]]); });
  const Adjacency readers = inputs.transposed(variables.size());

  Indices gain(variables.size());
  std::priority_queue<std::pair<int, int>> queue;
  for (int variable = 0; variable < variables.size(); ++variable) {
    gain[variable] = readers.degree(variable);
    queue.emplace(gain[variable], -variable);
  }
  std::vector<char> covered(open.size());
  Indices picks;
  while (!queue.empty()) {
    const int queued_gain = queue.top().first;
    const int variable = -queue.top().second;
    queue.pop();
    if (gain[variable] == 0) continue;
    if (gain[variable] < queued_gain) {
      queue.emplace(gain[variable], -variable);
      continue;
    }
    picks.push_back(variable);
    for (int gate : readers[variable]) {
      if (std::exchange(covered[gate], 1)) continue;
      for (int input : inputs[gate]) --gain[input];
    }
  }
  return variables.nodes_at(picks);
}

Indices solve_depth_two(const Layers& layers, Trace& trace) {
  const Indices picks = greedy_cover(layers[0], all_indices(layers[0].size()));
  const Adjacency readers = layers[0].inputs.transposed(layers[1].size());
  std::vector<char> covered(layers[0].size());
  int left = layers[0].size();
  for (int variable : picks) {
    const Indices gates =
        filtered(readers[variable], [&](int gate) { return !std::exchange(covered[gate], 1); });
    left -= count(gates);
    trace.add("cover-pick", [&]() -> Record {
      return {{"variable", layers[1].nodes[variable]},
              {"satisfied", layers[0].nodes_at(gates)},
              {"stillNeeded", left}};
    });
  }
  return layers[1].nodes_at(picks);
}

Discarder::Discarder(const Layers& layers)
    : and_layer_(layers[layers.size() - 3]),
      or_layer_(layers[layers.size() - 2]),
      values_(and_layer_.size(), -1) {}

Indices Discarder::too_dear(int guess, Run& run, Trace& trace) {
  const Indices gates = filtered(all_indices(and_layer_.size()), [&](int gate) {
    return and_layer_.inputs.degree(gate) > guess && fractional_cover(gate, run) > guess + kTolerance;
  });
  trace.add("discard-gates", [&]() -> Record {
    return {{"guess", guess}, {"gates", and_layer_.nodes_at(gates)}, {"covers", looked_up(values_, gates)}};
  });
  return and_layer_.nodes_at(gates);
}

double Discarder::fractional_cover(int gate, Run& run) {
  double& value = values_[gate];
  if (value >= 0 || run.out_of_time()) return value;
  const auto needs = and_layer_.inputs[gate];
  const Layer variables{neighbours(or_layer_.inputs, needs), {}};
  LinearModel model;
  model.columns.assign(variables.size(), {.objective = 1});
  for (int need : needs) {
    std::vector<Term> terms;
    for (int column : variables.vertices_of(or_layer_.inputs[need])) terms.push_back({column, 1});
    model.at_least(std::move(terms), 1);
  }
  // Inputs that share no variable need one each.
  if (model.term_count() == model.columns.size()) return value = count(needs);
  Simplex simplex(model);
  if (simplex.solve(run, Simplex::Method::Dual) == LpStatus::Optimal) value = simplex.objective();
  return value;
}

}  // namespace redblue::paper
