#include "paper/any_depth/depth_recursion.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <stdexcept>

#include "paper/any_depth/cutting_lp.h"
#include "paper/depth_four/algorithm2.h"
#include "paper/formulas.h"
#include "paper/indices.h"
#include "paper/layering/set_cover.h"

namespace redblue::paper {
namespace {

// Cutting planes have no polynomial bound on their rounds.
constexpr int kMostRounds = 8;
constexpr int kRememberedCalls = 48;

// A_depth, without the unknown polylogarithmic factor of A_4.
double published_ratio(int depth, int size) {
  double ratio = std::cbrt(size);
  for (int t = 6; t <= depth; t += 2) ratio = (2 + 2 * ln(size)) * std::sqrt(size * ratio);
  return ratio;
}

const Layer& and_layer(const Layers& layers) { return layers[layers.size() - 3]; }

// Greedy Set Cover below some AND gates, given as nodes. Adds to `variables`, which are vertices.
void cover_below(const Layers& layers, const Indices& gates, Indices& variables) {
  const Indices needs = neighbours(and_layer(layers).inputs, and_layer(layers).vertices_of(gates));
  extend(variables, greedy_cover(layers[layers.size() - 2], needs, variables));
}

// The oracle's answer U_ALG, as nodes.
struct Call {
  Indices nodes;
  Trace steps;
};

Call call_oracle(const Layers& layers, const Indices& true_gates, Run& run, bool tracing);

// Doubles the guess until a run with the published constants succeeds. That guess is below 2 OPT.
Solution first_published_answer(const Sweep& sweep, Trace& trace) {
  std::map<int, SweepCell> by_guess;
  for (const Sweep::Cell& cell : sweep.cells) {
    if (cell.published) by_guess[cell.at.guess] = cell.at;
  }
  for (const auto& [guess, cell] : by_guess) {
    Trace steps(trace.enabled());
    if (std::optional<Solution> answer = sweep.run(cell, steps)) {
      trace.append(steps);
      return std::move(*answer);
    }
  }
  throw std::logic_error("the largest guess of OPT was rejected");
}

Solution solve_inner_level(const Layers& layers, Run& run, Trace& trace) {
  if (layers.front().size() == 0) return {};
  if (layers.size() == 4) return first_published_answer(algorithm2_sweep(layers, run), trace);
  const double ratio = published_ratio(count(layers), total_size(layers));
  if (ratio < layers.back().size()) return first_published_answer(recursion_sweep(layers, run), trace);

  // Even all the variables are within the ratio, so the oracle's first answer will do.
  const Call call = call_oracle(layers, {}, run, trace.enabled());
  trace.append(call.steps);
  Indices variables;
  cover_below(layers, call.nodes, variables);
  trace.add("accept-at-once", [&]() -> Record {
    return {{"ratio", ratio},
            {"choices", layers.back().size()},
            {"gates", call.nodes},
            {"variables", layers.back().nodes_at(variables)}};
  });
  return layers.back().nodes_at(variables);
}

// Solves the circuit without its last two layers, given that `true_gates` are true.
Call call_oracle(const Layers& layers, const Indices& true_gates, Run& run, bool tracing) {
  run.tally("oracleCalls");
  const Layers top = *restricted(layers, count(layers) - 2, true_gates, {});
  Trace inner(tracing);
  Call call{without_needless(top, solve_inner_level(top, run, inner)), Trace(tracing)};
  call.steps.add("recurse", [&]() -> Record {
    return {{"depth", count(top)},
            {"size", total_size(top)},
            {"given", true_gates},
            {"choices", top.back().nodes}};
  });
  call.steps.append(inner, 1);
  return call;
}

// What the runs of one sweep share.
struct SharedCalls {
  explicit SharedCalls(const Layers& layers) : discarder(layers) {}

  Discarder discarder;
  // By V+ and the discarded gates.
  std::map<std::pair<Indices, Indices>, Call> calls;
};

// One run, for one guess of OPT and one τ.
class CuttingPlanes {
 public:
  CuttingPlanes(Layers layers, Indices discarded, SharedCalls& shared, SweepCell cell, Run& run, Trace& trace)
      : layers_(std::move(layers)),
        gates_(and_layer(layers_)),
        discarded_(std::move(discarded)),
        shared_(shared),
        tau_(cell.scale),
        lp_(layers_, cell.guess),
        run_(run),
        trace_(trace) {}

  Solution solve() {
    const char* ending = nullptr;
    for (int round = 1; ending == nullptr; ++round) ending = play_round(round);
    trace_.add("cuts-end", [&]() -> Record {
      return {{"reason", std::string(ending)}, {"variables", *best_}};
    });
    return *best_;
  }

 private:
  // Returns why the run ends, if it does.
  const char* play_round(int round) {
    const Indices all = all_indices(gates_.size());
    const auto is_high = [&](int j) { return lp_.x()[j] * tau_ >= 1 - kTolerance; };
    const Indices high = gates_.nodes_at(filtered(all, is_high));
    trace_.add("cutting-lp", [&] { return describe_lp(round, high); });

    const Call& call = oracle(high);
    trace_.append(call.steps);
    const bool accepted = count(call.nodes) <= tau_;
    Indices variables;
    cover_below(layers_, high, variables);
    cover_below(layers_, call.nodes, variables);
    const Solution answer = layers_.back().nodes_at(variables);
    trace_.add("oracle-answer", [&]() -> Record {
      return {{"gates", call.nodes}, {"tau", tau_}, {"accepted", accepted}, {"variables", answer}};
    });
    keep_if_best(answer);
    if (accepted) return "accepted";
    if (round < kMostRounds) return cut(filtered(all, [&](int j) { return !is_high(j); }));
    run_.tally("roundLimits");
    return "round-limit";
  }

  const char* cut(const Indices& low) {
    const int least = static_cast<int>(tau_ / published_ratio(count(layers_) - 2, total_size(layers_))) + 1;
    double sum = 0;
    for (int j : low) sum += lp_.x()[j];
    const bool violated = sum < least - kTolerance;
    trace_.add("cut", [&]() -> Record {
      return {{"gates", gates_.nodes_at(low)}, {"least", least}, {"sum", sum}, {"violated", violated}};
    });
    run_.tally(violated ? "cuts" : "unviolatedCuts");
    if (!violated) return "not-violated";
    lp_.add_cut(low, least);
    const LpStatus status = lp_.solve(run_);
    if (status == LpStatus::Optimal) return nullptr;
    return status == LpStatus::Infeasible ? "infeasible" : "out-of-time";
  }

  // Every round yields a feasible answer. They are compared as they will be once pruned.
  void keep_if_best(const Solution& answer) {
    const int cost = count(without_needless(layers_, answer));
    if (best_ && cost >= best_cost_) return;
    best_ = answer;
    best_cost_ = cost;
  }

  const Call& oracle(const Indices& high) {
    const std::pair key{high, discarded_};
    const auto known = shared_.calls.find(key);
    if (known != shared_.calls.end()) return known->second;
    // The smallest key has an empty V+, and every run starts with it.
    if (count(shared_.calls) >= kRememberedCalls) shared_.calls.erase(std::prev(shared_.calls.end()));
    return shared_.calls[key] = call_oracle(layers_, high, run_, trace_.enabled());
  }

  Record describe_lp(int round, const Indices& high) const {
    const Indices positive =
        filtered(all_indices(gates_.size()), [&](int j) { return lp_.x()[j] > kTolerance; });
    Record fields{{"round", round},
                  {"tau", tau_},
                  {"nodes", gates_.nodes_at(positive)},
                  {"values", looked_up(lp_.x(), positive)},
                  {"high", high}};
    add_lp_text(fields, lp_.model());
    return fields;
  }

  Layers layers_;
  const Layer& gates_;
  Indices discarded_;
  SharedCalls& shared_;
  double tau_;
  CuttingLp lp_;
  Run& run_;
  Trace& trace_;
  std::optional<Solution> best_;
  int best_cost_ = 0;
};

std::vector<Sweep::Cell> recursion_cells(const Layers& layers) {
  const int size = total_size(layers);
  const double published = std::ceil(published_ratio(count(layers), size) / (2 + 2 * ln(size)));
  Indices guesses = doubling_to(layers.back().size());
  // The largest guess is never too low.
  std::reverse(guesses.begin(), guesses.end());
  std::vector<Sweep::Cell> cells;
  for (int guess : guesses) cells.push_back({{guess, published}, true});
  for (int guess : guesses) {
    // A τ above the number of gates accepts any answer.
    for (int tau : doubling_to(and_layer(layers).size())) {
      if (tau < published) cells.push_back({{guess, 1.0 * tau}});
    }
  }
  return cells;
}

}  // namespace

Sweep recursion_sweep(const Layers& layers, Run& run) {
  const auto shared = std::make_shared<SharedCalls>(layers);
  return {"recursion", recursion_cells(layers),
          [&layers, &run, shared](SweepCell cell, Trace& trace) -> std::optional<Solution> {
            Indices discarded = shared->discarder.too_dear(cell.guess, run, trace);
            std::optional<Layers> kept = restricted(layers, count(layers), {}, discarded);
            if (!kept) return std::nullopt;
            return CuttingPlanes(std::move(*kept), std::move(discarded), *shared, cell, run, trace).solve();
          }};
}

}  // namespace redblue::paper
