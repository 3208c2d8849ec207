#include "paper/depth_four/algorithm2.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

#include "paper/depth_four/lifted_rounding.h"
#include "paper/depth_four/lifted_search.h"
#include "paper/formulas.h"
#include "paper/indices.h"
#include "paper/layering/set_cover.h"

namespace redblue::paper {
namespace {

// Bounds the memory of the remembered LP points, counted in vertices of their instances.
constexpr int kRememberedVertices = 100'000;

// What the runs of one sweep share. Runs with one guess often meet the same LP.
struct SharedPoints {
  explicit SharedPoints(const Layers& layers) : discarder(layers) {}

  Discarder discarder;
  // By the variables chosen so far, followed by OPT and Δ.
  std::map<Indices, LiftedSearch> points;
};

// What one guess of Δ would do.
struct Proposal {
  int delta = 1;
  const char* outcome = "infeasible";
  PartialSolution solution;
  Indices blue;
  Trace steps;

  double ratio() const { return blue.empty() ? kInfinity : 1.0 * count(solution.variables) / count(blue); }
};

Record fractional_values(const Depth4& instance, const LpPoint& point) {
  Indices nodes;
  std::vector<double> values;
  const auto add = [&](const Layer& layer, const std::vector<double>& all) {
    for (int vertex = 0; vertex < layer.size(); ++vertex) {
      if (all[vertex] == 0) continue;
      nodes.push_back(layer.nodes[vertex]);
      values.push_back(all[vertex]);
    }
  };
  add(instance.blue, point.z);
  double value = 0;
  for (double z : values) value += z;
  add(instance.gates, point.x);
  add(instance.red, point.y);
  add(instance.variables, point.w);
  return {{"value", value}, {"nodes", nodes}, {"values", values}};
}

// One run, for one guess of OPT and one scale.
class Algorithm2 {
 public:
  Algorithm2(const Layers& layers, SharedPoints& shared, SweepCell cell, Run& run, Trace& trace)
      : layers_(layers),
        shared_(shared),
        cell_(cell),
        run_(run),
        trace_(trace),
        random_(random_for(run, cell)) {}

  std::optional<Solution> solve() {
    const Indices discarded = shared_.discarder.too_dear(cell_.guess, run_, trace_);
    std::optional<Layers> left = restricted(layers_, 4, {}, discarded);
    if (!left) return std::nullopt;
    for (int round = 1; left->front().size() > 0; ++round) {
      const Depth4 instance(*left);
      const std::optional<PartialSolution> progress = make_progress(instance, round);
      if (!progress) return std::nullopt;
      const Indices variables = instance.variables.nodes_at(progress->variables);
      const Indices gates = instance.gates.nodes_at(progress->gates);
      extend(chosen_, variables);
      left = restricted(*left, 4, variables, {});
      trace_.add("take-variables", [&]() -> Record {
        return {{"gates", gates},
                {"variables", variables},
                {"cost", count(chosen_)},
                {"stillNeeded", left->front().size()}};
      });
    }
    return chosen_;
  }

 private:
  // Definition 6.1. Tries every Δ, and keeps the one that pays least for each blue gate.
  std::optional<PartialSolution> make_progress(const Depth4& instance, int round) {
    const Indices gates = all_indices(instance.gates.size());
    const int widest = *std::max_element(gates.begin(), gates.end(), [&](int a, int b) {
      return instance.blue_of.degree(a) < instance.blue_of.degree(b);
    });
    const double large = instance.blue.size() / std::cbrt(instance.gates.size());
    std::vector<Proposal> proposals;
    for (int delta = 1; delta <= instance.blue_of.degree(widest); delta *= 2) {
      Proposal& proposal = proposals.emplace_back(Proposal{delta, "direct", {}, {}, Trace(trace_.enabled())});
      if (delta > large) {
        run_.tally("directSteps");
        take_directly(instance, {widest}, "large-delta", proposal.steps, proposal.solution);
      } else if (!propose_by_lp(instance, proposal)) {
        return finish_in_haste(instance);
      }
      proposal.blue = neighbours(instance.blue_of, proposal.solution.gates);
      if (delta > large) break;
    }
    const auto best =
        std::min_element(proposals.begin(), proposals.end(),
                         [](const Proposal& a, const Proposal& b) { return a.ratio() < b.ratio(); });
    if (best->blue.empty()) return std::nullopt;
    trace_.add("guess-delta", [&]() -> Record {
      std::vector<Record> tried;
      tried.reserve(proposals.size());
      for (const Proposal& proposal : proposals) {
        tried.push_back({{"delta", proposal.delta},
                         {"outcome", std::string(proposal.outcome)},
                         {"variables", count(proposal.solution.variables)},
                         {"blue", count(proposal.blue)}});
      }
      return {{"round", round},
              {"open", instance.blue.nodes},
              {"large", large},
              {"tried", std::move(tried)},
              {"delta", best->delta}};
    });
    trace_.append(best->steps);
    return best->solution;
  }

  // False if the time ran out.
  bool propose_by_lp(const Depth4& instance, Proposal& proposal) {
    const LiftedSearch& found = lifted_point(instance, proposal.delta);
    if (found.outcome == LiftedSearch::Outcome::OutOfTime) return false;
    if (found.outcome == LiftedSearch::Outcome::Infeasible) {
      proposal.outcome = "infeasible";
      return true;
    }
    proposal.outcome = found.outcome == LiftedSearch::Outcome::Product  ? "product"
                       : found.outcome == LiftedSearch::Outcome::Lifted ? "lifted"
                                                                        : "oversized";
    proposal.steps.add("lifted-lp", [&] {
      Record fields = fractional_values(instance, found.point.base);
      fields.insert(fields.end(), found.lp_fields.begin(), found.lp_fields.end());
      fields.insert(
          fields.end(),
          {{"guess", cell_.guess}, {"delta", proposal.delta}, {"outcome", std::string(proposal.outcome)}});
      return fields;
    });
    if (found.outcome == LiftedSearch::Outcome::Oversized) {
      run_.tally("oversizedFallbacks");
      take_directly(instance, {gate_of_largest_x(found.point.base)}, "oversized", proposal.steps,
                    proposal.solution);
    } else {
      const RoundingConstants constants{cell_.guess, std::min(cell_.scale, std::cbrt(layers_[1].size())),
                                        cell_.scale};
      proposal.solution = round_lifted_point(instance, found.point, constants, random_, run_, proposal.steps);
    }
    return true;
  }

  const LiftedSearch& lifted_point(const Depth4& instance, int delta) {
    Indices key = distinct(chosen_);
    key.insert(key.end(), {cell_.guess, delta});
    const auto known = shared_.points.find(key);
    if (known != shared_.points.end()) return known->second;
    if (count(shared_.points) > kRememberedVertices / total_size(layers_)) shared_.points.clear();
    return shared_.points[key] = find_lifted_point(instance, {cell_.guess, delta}, run_, trace_.enabled());
  }

  // With no time left for LPs, each open blue gate takes its input with the fewest red neighbours.
  PartialSolution finish_in_haste(const Depth4& instance) {
    run_.tally("timeoutFallbacks");
    Indices gates;
    for (int blue = 0; blue < instance.blue.size(); ++blue) {
      const auto inputs = instance.blue.inputs[blue];
      gates.push_back(*std::min_element(inputs.begin(), inputs.end(), [&](int a, int b) {
        return instance.gates.inputs.degree(a) < instance.gates.inputs.degree(b);
      }));
    }
    PartialSolution solution;
    take_directly(instance, distinct(gates), "out-of-time", trace_, solution);
    return solution;
  }

  static void take_directly(const Depth4& instance, const Indices& gates, const char* reason, Trace& trace,
                            PartialSolution& solution) {
    solution = with_greedy_cover(instance, gates);
    trace.add("direct-gates", [&]() -> Record {
      return {{"reason", std::string(reason)},
              {"gates", instance.gates.nodes_at(gates)},
              {"variables", instance.variables.nodes_at(solution.variables)}};
    });
  }

  const Layers& layers_;
  SharedPoints& shared_;
  SweepCell cell_;
  Run& run_;
  Trace& trace_;
  Random random_;
  Solution chosen_;
};

std::vector<Sweep::Cell> algorithm2_cells(const Layers& layers) {
  Indices guesses = doubling_to(layers[3].size());
  // The largest guess is never too low, and its LPs are the easiest.
  std::reverse(guesses.begin(), guesses.end());
  const double published = std::ceil(published_sampling(layers));
  std::vector<Sweep::Cell> cells;
  for (int guess : guesses) {
    cells.push_back({{guess, published}, true});
    for (int scale : doubling_to(std::max(4.0, std::cbrt(layers[1].size()))))
      cells.push_back({{guess, 1.0 * scale}});
  }
  return cells;
}

}  // namespace

Sweep algorithm2_sweep(const Layers& layers, Run& run) {
  const auto shared = std::make_shared<SharedPoints>(layers);
  return {"algorithm-2", algorithm2_cells(layers), [&layers, &run, shared](SweepCell cell, Trace& trace) {
            return Algorithm2(layers, *shared, cell, run, trace).solve();
          }};
}

}  // namespace redblue::paper
