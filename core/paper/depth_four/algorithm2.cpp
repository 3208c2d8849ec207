#include "paper/depth_four/algorithm2.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

#include "paper/depth_four/lifted_rounding.h"
#include "paper/depth_four/lifted_step.h"
#include "paper/formulas.h"
#include "paper/indices.h"
#include "paper/layering/set_cover.h"

namespace redblue::paper {
namespace {

// Bounds the memory of the remembered LP points, counted in vertices of their instances.
constexpr int kRememberedVertices = 100'000;

// What the runs of one sweep share. Runs with one guess often meet the same LP.
struct SharedPoints {
  explicit SharedPoints(const Layers& layers)
      : discarder(layers),
        sampling(published_sampling(Depth4(layers))),
        progress(published_progress(Depth4(layers))) {}

  Discarder discarder;
  double sampling;  // both as published
  double progress;
  // By the variables chosen so far, followed by OPT and Δ.
  std::map<Indices, std::shared_ptr<const LiftedSearch>> points;
};

// What one guess of Δ would do.
struct Proposal {
  int delta = 1;
  const char* outcome = "infeasible";
  PartialSolution solution;
  Indices blue;
  Trace steps;                                // those after the LP's
  std::shared_ptr<const LiftedSearch> found;  // null if there was no LP
  const char* source = source::kDirectSteps;

  double ratio() const { return blue.empty() ? kInfinity : 1.0 * count(solution.variables) / count(blue); }
};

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

  std::optional<Outcome> solve() {
    const Indices discarded = shared_.discarder.too_dear(cell_.guess, run_, trace_);
    std::optional<Layers> left = restricted(layers_, 4, {}, discarded);
    if (!left) return std::nullopt;
    for (int round = 1; left->front().size() > 0; ++round) {
      const Layers before = std::move(*left);
      const Depth4 instance(before);
      const std::optional<Proposal> step = make_progress(instance, round);
      if (!step) return std::nullopt;
      const Indices variables = instance.variables.nodes_at(step->solution.variables);
      const Indices repairs = instance.variables.nodes_at(step->solution.repairs);
      for (int node : variables)
        outcome_.add(holds(repairs, node) ? source::kFallbacks : step->source, {node});
      const Inequality progress = progress_of(*step, instance);
      if (!progress.held()) lose_guarantee("A step's draws made less progress than the proof needs.");
      left = restricted(before, 4, variables, {});
      trace_.add("take-variables", [&]() -> Record {
        return {{"gates", instance.gates.nodes_at(step->solution.gates)},
                {"variables", variables},
                {"cost", count(outcome_.solution)},
                {"stillNeeded", left->front().size()},
                field_of({progress})};
      });
    }
    return outcome_;
  }

 private:
  void lose_guarantee(const char* reason) {
    if (!outcome_.guarantee) outcome_.guarantee = Guarantee::none(reason);
  }

  Inequality progress_of(const Proposal& step, const Depth4& instance) const {
    const bool by_the_proof =
        cell_.scale >= shared_.sampling && step.source != std::string(source::kFallbacks);
    return {"definition-6.1", step.ratio(),
            kAtMost,          shared_.progress * cell_.guess / instance.blue.size(),
            by_the_proof,     step.found ? Inequality::Assumes::Luck : Inequality::Assumes::Nothing};
  }

  // Definition 6.1. Tries every Δ, and keeps the one that pays least for each blue gate.
  std::optional<Proposal> make_progress(const Depth4& instance, int round) {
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
    if (best->found) {
      trace_.add("lifted-lp", [&] {
        return describe_lifted_point(instance, {cell_.guess, best->delta}, *best->found);
      });
    }
    trace_.append(best->steps);
    return std::move(*best);
  }

  // False if the time ran out.
  bool propose_by_lp(const Depth4& instance, Proposal& proposal) {
    proposal.found = lifted_point(instance, proposal.delta);
    const LiftedSearch& found = *proposal.found;
    proposal.outcome = name_of(found.outcome);
    if (found.outcome == LiftedSearch::Outcome::OutOfTime) return false;
    if (found.outcome == LiftedSearch::Outcome::Infeasible) return true;
    if (found.outcome == LiftedSearch::Outcome::Oversized) {
      run_.tally("oversizedFallbacks");
      lose_guarantee(
          "A lifted LP that the proof needs was too large to solve, so a fallback took its place.");
      proposal.source = source::kFallbacks;
      take_directly(instance, {gate_of_largest_x(found.point.base)}, "oversized", proposal.steps,
                    proposal.solution);
    } else {
      proposal.source = source::kLpRounding;
      const RoundingConstants constants{cell_.guess, std::min(cell_.scale, std::cbrt(layers_[1].size())),
                                        cell_.scale};
      proposal.solution = round_lifted_point(instance, found.point, constants, random_, run_, proposal.steps);
    }
    return true;
  }

  std::shared_ptr<const LiftedSearch> lifted_point(const Depth4& instance, int delta) {
    Indices key = distinct(outcome_.solution);
    key.insert(key.end(), {cell_.guess, delta});
    const auto known = shared_.points.find(key);
    if (known != shared_.points.end()) return known->second;
    if (count(shared_.points) > kRememberedVertices / total_size(layers_)) shared_.points.clear();
    return shared_.points[key] = std::make_shared<const LiftedSearch>(
               find_lifted_point(instance, {cell_.guess, delta}, run_, trace_.enabled()));
  }

  // With no time left for LPs, each open blue gate takes its input with the fewest red neighbours.
  Proposal finish_in_haste(const Depth4& instance) {
    lose_guarantee("The time ran out in a run that the proof needs, so a fallback finished it.");
    run_.tally("timeoutFallbacks");
    Indices gates;
    for (int blue = 0; blue < instance.blue.size(); ++blue) {
      const auto inputs = instance.blue.inputs[blue];
      gates.push_back(*std::min_element(inputs.begin(), inputs.end(), [&](int a, int b) {
        return instance.gates.inputs.degree(a) < instance.gates.inputs.degree(b);
      }));
    }
    Proposal hasty{.blue = all_indices(instance.blue.size()), .steps = Trace(), .source = source::kFallbacks};
    take_directly(instance, distinct(gates), "out-of-time", trace_, hasty.solution);
    return hasty;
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
  Outcome outcome_;
};

std::vector<Sweep::Cell> algorithm2_cells(const Layers& layers) {
  Indices guesses = doubling_to(layers[3].size());
  // The largest guess is never too low, and its LPs are the easiest.
  std::reverse(guesses.begin(), guesses.end());
  const double published = std::ceil(published_sampling(Depth4(layers)));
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
  return {"algorithm-2", algorithm2_cells(layers),
          [&layers, &run, shared](SweepCell cell, Trace& trace) {
            return Algorithm2(layers, *shared, cell, run, trace).solve();
          },
          depth_four_guarantee(Depth4(layers))};
}

}  // namespace redblue::paper
