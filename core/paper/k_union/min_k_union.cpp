#include "paper/k_union/min_k_union.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numbers>
#include <string>

#include "model/evaluate.h"
#include "paper/formulas.h"
#include "paper/fresh_names.h"
#include "paper/indices.h"
#include "paper/inequality.h"
#include "paper/red_blue/algorithm1.h"

namespace redblue::paper {
namespace {

int sets_per_cover(int k) { return k / draws_per_set(k); }  // k'

int trial_count(const MinKUnion& instance) { return static_cast<int>(std::ceil(ln(instance.element_count))); }

Instance named_reduction(const Instance& instance, Random& random) {
  const MinKUnion& problem = std::get<MinKUnion>(instance.problem);
  Instance reduced{reduce_to_red_blue(problem, random), instance.names, std::nullopt, {}};
  FreshNames fresh(instance.names.red);
  for (int blue = 1; blue <= problem.k; ++blue)
    reduced.names.blue.push_back(fresh.take("b" + std::to_string(blue)));
  return reduced;
}

// Any sets of the cover would do. These are its smallest.
Solution smallest(const MinKUnion& instance, Solution sets, int most) {
  sort_by(sets, [&](int set) { return instance.sets[set].size(); });
  sets.resize(std::min(most, count(sets)));
  return sets;
}

// The instance that is left once `chosen` are taken. `sets` receives the old number of each set left.
Instance remainder(const Instance& instance, const Solution& chosen, bool free_if_paid, Indices& sets) {
  const MinKUnion& problem = std::get<MinKUnion>(instance.problem);
  const std::vector<char> taken = flags_of(chosen, count(problem.sets));
  const std::vector<char> paid =
      flags_of(free_if_paid ? evaluate(instance.problem, chosen).paid : Indices{}, problem.element_count);
  const Indices elements =
      filtered(all_indices(problem.element_count), [&](int element) { return !paid[element]; });
  Indices position(problem.element_count);
  for (int i = 0; i < count(elements); ++i) position[elements[i]] = i;
  sets = filtered(all_indices(count(problem.sets)), [&](int set) { return !taken[set]; });
  MinKUnion left{count(elements), problem.k - count(chosen), {}};
  for (int set : sets) {
    left.sets.push_back(
        looked_up(position, filtered(problem.sets[set], [&](int element) { return !paid[element]; })));
  }
  return {std::move(left),
          {looked_up(instance.names.red, elements), {}, looked_up(instance.names.sets, sets), {}},
          std::nullopt,
          {}};
}

RedBlueSolver inner_solver(const Instance& instance, Algorithm inner, Constants constants) {
  if (!inner) {
    return [constants](const Task& task) {
      Sweep sweep = algorithm1_sweep(std::get<RedBlue>(task.instance.problem), task.run);
      if (constants == Constants::Sweep) sweep.cells.resize(std::min(count(sweep.cells), kInnerRuns));
      run_sweep(task, sweep, {.constants = constants, .first_cheapest = true});
    };
  }
  // `best` and `exact` would spend all the time on the first trial. This share leaves some for each round.
  const MinKUnion& problem = std::get<MinKUnion>(instance.problem);
  const double share = 0.5 / (trial_count(problem) * draws_per_set(problem.k));
  return [inner, share](const Task& task) {
    const Run::TimeSlice slice(task.run, share * task.run.seconds_left());
    inner(task);
  };
}

// An answer that is proven optimal needs no other guarantee.
Guarantee solver_guarantee(const Incumbent& cover, const Guarantee& claimed) {
  if (claimed.ratio || !claimed.theorem.empty()) return claimed;
  if (cover.proven_optimal()) return {"", "", 1};
  return Guarantee::none("The inner solver has no proven ratio, and did not prove all its covers optimal.");
}

Guarantee weaker(const Guarantee& a, const Guarantee& b) {
  return !a.ratio || (b.ratio && *a.ratio >= *b.ratio) ? a : b;
}

// Theorem 5.4: each round pays at most the solver's ratio times OPT, unless all its trials miss the optimum.
void add_round(Guarantee& total, const std::optional<UnionPart>& part, int needed, int trials) {
  if (!total.ratio) return;
  if (!part || count(part->trial_costs) < trials) {
    total = Guarantee::none("The time ran out before Corollary 5.3 had made all its trials.");
  } else if (!part->guarantee.ratio) {
    total = Guarantee::none(part->guarantee.remark);
  } else {
    *total.ratio += *part->guarantee.ratio;
    total.failure_chance += std::pow(miss_chance(needed), trials);
    if (!part->guarantee.order.empty()) total.order = "O(log² k) · " + part->guarantee.order;
    if (total.failure_chance >= 1)
      total = Guarantee::none(
          "With so few elements, Corollary 5.3 makes too few trials to be likely to succeed.");
  }
}

Inequalities reduction_inequalities(const MinKUnion& left, const UnionPart& part) {
  const int trials = count(part.trial_costs);
  return {{"claim-5.2-miss", miss_chance(left.k), kAtMost, 1 / std::numbers::e},
          {"corollary-5.3", std::pow(miss_chance(left.k), trials), kAtMost,
           1.0 / std::max(1, left.element_count), trials == trial_count(left)}};
}

Inequalities cover_inequalities(int k, const UnionPart& part) {
  return {{"claim-5.2-sets", 1.0 * count(part.cover), kAtLeast, 1.0 * sets_per_cover(k)},
          {"claim-5.2-cost", 1.0 * part.cost, kAtMost, 1.0 * part.cover_cost}};
}

// Credits each set kept to the stage that put it in the cover. `sets` has each set's old number.
void keep(const UnionPart& part, const Indices& sets, Outcome& outcome) {
  for (int set : part.kept) {
    const auto stage = std::find_if(part.made_by.begin(), part.made_by.end(),
                                    [&](const Contribution& each) { return holds(each.choices, set); });
    outcome.add(stage == part.made_by.end() ? source::kInnerSolver : stage->source, {sets[set]});
  }
}

}  // namespace

double miss_chance(int k) { return k * std::pow(1 - 1.0 / k, 1.0 * k * draws_per_set(k)); }

int draws_per_set(int k) { return static_cast<int>(std::ceil(std::log(std::max(k, 1)))) + 1; }

RedBlue reduce_to_red_blue(const MinKUnion& instance, Random& random) {
  RedBlue reduced;
  reduced.red_count = instance.element_count;
  reduced.blue_count = instance.k;
  for (const Indices& set : instance.sets) {
    Indices blue(draws_per_set(instance.k));
    for (int& element : blue) element = random.below(instance.k);
    reduced.sets.push_back({set, distinct(std::move(blue))});
  }
  return reduced;
}

std::optional<UnionPart> find_part(const Instance& instance, int most, const RedBlueSolver& solver,
                                   Random& random, Run& run, bool tracing) {
  const MinKUnion& problem = std::get<MinKUnion>(instance.problem);
  std::optional<UnionPart> best;
  Indices costs;
  int failed_draws = 0;
  Guarantee guarantee{"", "", 0};
  while (count(costs) < trial_count(problem) && !run.out_of_time()) {
    UnionPart trial{named_reduction(instance, random), {}, {}, 0, Trace(tracing), {}, 0};
    if (infeasibility(trial.reduced)) {
      run.tally("failedDraws");
      ++failed_draws;
      continue;
    }
    run.tally("reductions");
    Incumbent cover(trial.reduced.problem);
    Provenance provenance;
    solver({trial.reduced, run, cover, trial.steps, nullptr, &provenance});
    if (!cover.has_answer()) continue;
    guarantee = weaker(guarantee, solver_guarantee(cover, provenance.guarantee));
    trial.made_by = std::move(provenance.made_by);
    trial.cover_cost = cover.cost();
    trial.cover = cover.solution();
    trial.kept = smallest(problem, trial.cover, most);
    trial.cost = count(evaluate(instance.problem, trial.kept).paid);
    costs.push_back(trial.cost);
    const auto for_each_set = [](const UnionPart& part) {
      return std::pair(1.0 * part.cost / count(part.kept), -count(part.kept));
    };
    if (!best || for_each_set(trial) < for_each_set(*best)) best = std::move(trial);
  }
  if (best) {
    best->trial_costs = costs;
    best->failed_draws = failed_draws;
    best->guarantee = guarantee;
  }
  return best;
}

Outcome collect_parts(const Instance& instance, int scale, const RedBlueSolver& solver, Random& random,
                      Run& run, Trace& trace) {
  const int k = std::get<MinKUnion>(instance.problem).k;
  Outcome outcome;
  const Solution& chosen = outcome.solution;
  Guarantee guarantee{"", "", 0};
  for (int round = 1; count(chosen) < k; ++round) {
    const int needed = k - count(chosen);
    Indices sets;
    const Instance left = remainder(instance, chosen, scale > 0, sets);
    const int most = std::min(needed, std::max(scale, 1) * sets_per_cover(needed));
    const std::optional<UnionPart> part = find_part(left, most, solver, random, run, trace.enabled());
    const MinKUnion& problem = std::get<MinKUnion>(left.problem);
    add_round(guarantee, part, needed, trial_count(problem));
    if (part) {
      trace.add("reduction", [&]() -> Record {
        return {{"round", round},
                {"needed", needed},
                {"draws", draws_per_set(needed)},
                {"most", most},
                {"paidAreFree", scale > 0},
                {"trialCosts", part->trial_costs},
                {"failedDraws", part->failed_draws},
                {"instance", std::make_shared<const Instance>(part->reduced)},
                field_of(reduction_inequalities(problem, *part))};
      });
      trace.append(part->steps, 1);
    }
    const Solution kept = part ? part->kept : smallest(problem, all_indices(count(sets)), needed);
    if (part) {
      keep(*part, sets, outcome);
    } else {
      run.tally("timeoutFallbacks");
      outcome.add(source::kFallbacks, looked_up(sets, kept));
    }
    trace.add("keep-sets", [&]() -> Record {
      return {{"cover", part ? looked_up(sets, part->cover) : Indices{}},
              {"sets", looked_up(sets, kept)},
              {"fallback", !part},
              {"cost", count(evaluate(instance.problem, chosen).paid)},
              {"stillNeeded", k - count(chosen)},
              field_of(part ? cover_inequalities(needed, *part) : Inequalities{})};
    });
  }
  if (k > 0) outcome.guarantee = guarantee;
  return outcome;
}

Sweep min_k_union_sweep(const Instance& instance, Algorithm inner, Run& run) {
  std::vector<Sweep::Cell> cells;
  for (int scale : doubling_to(draws_per_set(std::get<MinKUnion>(instance.problem).k))) {
    cells.insert(cells.begin(), Sweep::Cell{{1, 1.0 * scale}});
  }
  // With Algorithm 1 inside, the published run solves no LP and gives an answer at once.
  cells.insert(inner ? cells.end() : cells.begin(), {{1, 0}, true});
  return {"min-k-union",
          cells,
          [&instance, inner, &run](SweepCell cell, Trace& trace) {
            const RedBlueSolver solver =
                inner_solver(instance, inner, cell.scale > 0 ? Constants::Sweep : Constants::Published);
            Random random = random_for(run, cell);
            return std::optional(
                collect_parts(instance, static_cast<int>(cell.scale), solver, random, run, trace));
          },
          // The published run works out the ratio from its rounds.
          {"Theorem 5.4", "O(log² k) · the inner solver's", 1}};
}

}  // namespace redblue::paper
