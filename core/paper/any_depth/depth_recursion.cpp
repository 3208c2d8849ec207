#include "paper/any_depth/depth_recursion.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>

#include "paper/any_depth/cutting_lp.h"
#include "paper/depth_four/algorithm2.h"
#include "paper/formulas.h"
#include "paper/indices.h"
#include "paper/inequality.h"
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

// Greedy Set Cover below some AND gates, given as nodes. Adds to `variables`, which are vertices, and returns
// the nodes added.
Solution cover_below(const Layers& layers, const Indices& gates, Indices& variables) {
  const Indices needs = neighbours(and_layer(layers).inputs, and_layer(layers).vertices_of(gates));
  const Indices added = greedy_cover(layers[layers.size() - 2], needs, variables);
  extend(variables, added);
  return layers.back().nodes_at(added);
}

// The oracle's answer U_ALG, as nodes.
struct Call {
  Indices nodes;
  Trace steps;
  bool fell_back = false;
};

Call call_oracle(const Layers& layers, const Indices& true_gates, Run& run, bool tracing);

// Doubles the guess until a run with the published constants succeeds. That guess is below 2 OPT.
Outcome first_published_answer(const Sweep& sweep, Trace& trace) {
  std::map<int, SweepCell> by_guess;
  for (const Sweep::Cell& cell : sweep.cells) {
    if (cell.published) by_guess[cell.at.guess] = cell.at;
  }
  for (const auto& [guess, cell] : by_guess) {
    Trace steps(trace.enabled());
    if (std::optional<Outcome> answer = sweep.run(cell, steps)) {
      trace.append(steps);
      return std::move(*answer);
    }
  }
  throw std::logic_error("the largest guess of OPT was rejected");
}

Outcome solve_inner_level(const Layers& layers, Run& run, Trace& trace) {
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
  Outcome outcome;
  outcome.add(call.fell_back ? source::kFallbacks : source::kGreedyCovers, layers.back().nodes_at(variables));
  return outcome;
}

// Solves the circuit without its last two layers, given that `true_gates` are true.
Call call_oracle(const Layers& layers, const Indices& true_gates, Run& run, bool tracing) {
  run.tally("oracleCalls");
  const Layers top = *restricted(layers, count(layers) - 2, true_gates, {});
  Trace inner(tracing);
  const Outcome answer = solve_inner_level(top, run, inner);
  Call call{without_needless(top, answer.solution), Trace(tracing), answer.has(source::kFallbacks)};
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
        guess_(cell.guess),
        tau_(cell.scale),
        lp_(layers_, cell.guess),
        run_(run),
        trace_(trace) {}

  Outcome solve() {
    const char* ending = nullptr;
    for (int round = 1; ending == nullptr; ++round) ending = play_round(round);
    trace_.add("cuts-end", [&]() -> Record {
      return {{"reason", std::string(ending)}, {"variables", best_->solution}, {"round", best_round_}};
    });
    return *best_;
  }

 private:
  // Returns why the run ends, if it does.
  const char* play_round(int round) {
    const Indices all = all_indices(gates_.size());
    const auto is_high = [&](int j) { return lp_.x(j) * tau_ >= 1 - kTolerance; };
    const Indices high = gates_.nodes_at(filtered(all, is_high));
    trace_.add("cutting-lp", [&] { return describe_lp(round, high); });

    const Call& call = oracle(high);
    trace_.append(call.steps);
    const bool accepted = count(call.nodes) <= tau_;
    Indices variables;
    const Solution below_high = cover_below(layers_, high, variables);
    const Solution below_oracle = cover_below(layers_, call.nodes, variables);
    Outcome answer;
    answer.add(source::kLpRounding, below_high);
    answer.add(source::kGreedyCovers, below_oracle, remark_on_oracle(round, call));
    // Every round yields a feasible answer. They are compared as they will be once pruned.
    const int cost = count(without_needless(layers_, answer.solution));
    trace_.add("oracle-answer", [&]() -> Record {
      const double allowed = (1 + ln(total_size(layers_))) * tau_ * guess_;
      return {{"gates", call.nodes},
              {"tau", tau_},
              {"accepted", accepted},
              {"variables", answer.solution},
              {"belowHigh", below_high},
              {"cost", cost},
              field_of({{"lemma-4.1-accept", 1.0 * count(call.nodes), kAtMost, tau_, gates_.size() <= tau_},
                        {"lemma-4.1-high-cover", 1.0 * count(below_high), kAtMost, allowed},
                        {"lemma-4.1-oracle-cover", 1.0 * count(below_oracle), kAtMost, allowed,
                         accepted && !run_.stopped_early()}})};
    });
    if (!best_ || cost < best_cost_) {
      best_ = std::move(answer);
      best_cost_ = cost;
      best_round_ = round;
    }
    if (accepted) return "accepted";
    if (round < kMostRounds) return cut(filtered(all, [&](int j) { return !is_high(j); }));
    run_.tally("roundLimits");
    return "round-limit";
  }

  const char* cut(const Indices& low) {
    const int size = total_size(layers_);
    const double ratio = published_ratio(count(layers_) - 2, size);
    const int least = static_cast<int>(tau_ / ratio) + 1;
    double sum = 0;
    for (int j : low) sum += lp_.x(j);
    const Inequality violation{"lemma-4.1-violated", sum, kBelow, 1.0 * least, tau_ * tau_ >= size * ratio};
    const bool violated = violation.held();
    trace_.add("cut", [&]() -> Record {
      return {{"gates", gates_.nodes_at(low)},
              {"least", least},
              {"sum", sum},
              {"violated", violated},
              {"tau", tau_},
              {"oracleRatio", ratio},
              field_of({{"lemma-4.1-low-weight", sum, kAtMost, size / tau_}, violation})};
    });
    run_.tally(violated ? "cuts" : "unviolatedCuts");
    if (!violated) return "not-violated";
    lp_.add_cut(low, least);
    const LpStatus status = lp_.solve(run_);
    if (status == LpStatus::Optimal) return nullptr;
    return status == LpStatus::Infeasible ? "infeasible" : "out-of-time";
  }

  static std::string remark_on_oracle(int round, const Call& call) {
    std::string remark = round == 1 ? "Lemma 4.1 used its all-zero LP point, so that LP chose nothing. " : "";
    remark += "Greedy Set Cover satisfied the gates that the recursion picked";
    return remark + (call.fell_back ? ", in part by a fallback." : ".");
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
        filtered(all_indices(gates_.size()), [&](int j) { return lp_.x(j) > kTolerance; });
    std::vector<double> values;
    for (int j : positive) values.push_back(lp_.x(j));
    Record fields{{"round", round},
                  {"tau", tau_},
                  {"guess", guess_},
                  {"size", total_size(layers_)},
                  {"nodes", gates_.nodes_at(positive)},
                  {"values", values},
                  {"high", high}};
    lp_.describe(fields);
    return fields;
  }

  Layers layers_;
  const Layer& gates_;
  Indices discarded_;
  SharedCalls& shared_;
  int guess_;
  double tau_;
  CuttingLp lp_;
  Run& run_;
  Trace& trace_;
  std::optional<Outcome> best_;
  int best_cost_ = 0;
  int best_round_ = 0;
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

// The exponent is 1 − δ, with δ = 2^(3 − t/2) / 3.
Guarantee recursion_guarantee(int depth) {
  constexpr int kMostShownHalvings = 7;
  const int halvings = depth / 2 - 3;
  std::string exponent = "1 − 1/(3·2^" + std::to_string(halvings) + ")";
  if (halvings <= kMostShownHalvings)
    exponent = std::to_string((3 << halvings) - 1) + "/" + std::to_string(3 << halvings);
  return {"Theorem 1.5", "Õ(N^(" + exponent + "))", std::nullopt, 0,
          "A few rounds of cuts stand in for the Ellipsoid method, and cut (10) rests on a ratio whose "
          "logarithms are left out."};
}

}  // namespace

Sweep recursion_sweep(const Layers& layers, Run& run) {
  const auto shared = std::make_shared<SharedCalls>(layers);
  return {"recursion", recursion_cells(layers),
          [&layers, &run, shared](SweepCell cell, Trace& trace) -> std::optional<Outcome> {
            Indices discarded = shared->discarder.too_dear(cell.guess, run, trace);
            std::optional<Layers> kept = restricted(layers, count(layers), {}, discarded);
            if (!kept) return std::nullopt;
            return CuttingPlanes(std::move(*kept), std::move(discarded), *shared, cell, run, trace).solve();
          },
          recursion_guarantee(count(layers))};
}

}  // namespace redblue::paper
