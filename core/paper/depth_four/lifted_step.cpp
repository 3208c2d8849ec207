#include "paper/depth_four/lifted_step.h"

#include <numeric>
#include <string>

#include "paper/depth_four/analysis.h"

namespace redblue::paper {
namespace {

// The positive values, divided by `unit`.
Record positive_values(const Depth4& instance, const LpPoint& point, double unit) {
  Indices nodes;
  std::vector<double> values;
  const auto add = [&](const Layer& layer, const std::vector<double>& all) {
    for (int vertex = 0; vertex < count(all); ++vertex) {
      if (all[vertex] == 0) continue;
      nodes.push_back(layer.nodes[vertex]);
      values.push_back(all[vertex] / unit);
    }
  };
  add(instance.blue, point.z);
  add(instance.gates, point.x);
  add(instance.red, point.y);
  add(instance.variables, point.w);
  return {{"nodes", nodes}, {"values", values}};
}

// X^(j), as far as Appendix B has it.
LpPoint gate_lift(const Depth4& instance, const LiftedPoint& point, int j) {
  LpPoint lift;
  lift.x.resize(instance.gates.size());
  lift.y.resize(instance.red.size());
  lift.x[j] = point.base.x[j];
  for (int red : instance.gates.inputs[j]) lift.y[red] = point.base.x[j];
  for (int h = 0; h < instance.variables.size(); ++h) lift.w.push_back(point.joint(j, h));
  return lift;
}

std::vector<Record> conditioned_values(const Depth4& instance, const LiftedPoint& point) {
  std::vector<Record> all;
  if (point.lifts.empty()) return all;
  const auto add = [&](int node, const LpPoint& lift, double weight) {
    all.push_back(positive_values(instance, lift, weight));
    all.back().push_back({"given", node});
  };
  for (int j = 0; j < instance.gates.size(); ++j) {
    if (point.base.x[j] > 0) add(instance.gates.nodes[j], gate_lift(instance, point, j), point.base.x[j]);
  }
  for (int h = 0; h < instance.variables.size(); ++h) {
    if (point.base.w[h] > 0) add(instance.variables.nodes[h], point.lift(h), point.base.w[h]);
  }
  return all;
}

}  // namespace

const char* name_of(LiftedSearch::Outcome outcome) {
  constexpr const char* kNames[] = {"product", "lifted", "infeasible", "oversized", "out-of-time"};
  return kNames[static_cast<int>(outcome)];
}

Record describe_lifted_point(const Depth4& instance, LpGuess guess, const LiftedSearch& found) {
  const LpPoint& base = found.point.base;
  Record fields = positive_values(instance, base, 1);
  fields.insert(fields.end(), {{"value", std::accumulate(base.z.begin(), base.z.end(), 0.0)},
                               {"columns", count(found.model.columns)},
                               {"rows", count(found.model.rows)},
                               {"guess", guess.opt},
                               {"delta", guess.delta},
                               {"outcome", std::string(name_of(found.outcome))},
                               {"conditioned", conditioned_values(instance, found.point)},
                               field_of(gate_weight_bounds(instance, base, guess.delta))});
  found.model.describe(found.values, fields);
  return fields;
}

}  // namespace redblue::paper
