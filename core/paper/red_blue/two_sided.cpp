#include "paper/red_blue/two_sided.h"

#include <algorithm>
#include <vector>

#include "paper/formulas.h"
#include "paper/fresh_names.h"
#include "paper/indices.h"
#include "paper/red_blue/algorithm1.h"
#include "paper/red_blue/analysis.h"

namespace redblue::paper {
namespace {

void solve_with_miss_sets(const Task& task, const Plan& plan) {
  const int sets = count(std::get<RedBlue>(task.instance.problem).sets);
  const Instance extended = with_miss_sets(task.instance);
  trace_rewrite(task.trace, "two-sided", extended);
  const auto own_sets = [&](const Solution& chosen) {
    return filtered(chosen, [&](int set) { return set < sets; });
  };
  run_sweep(task, algorithm1_sweep(std::get<RedBlue>(extended.problem), task.run), plan, {1, own_sets});
}

RedBlue as_partial(RedBlue problem, int missed) {
  problem.two_sided = false;
  problem.cover = problem.blue_count - missed;
  return problem;
}

void solve_as_partial(const Task& task, const Plan& plan, int missed) {
  Instance partial = task.instance;
  partial.problem = as_partial(std::get<RedBlue>(partial.problem), missed);
  trace_rewrite(task.trace, "partial", partial, {{"missed", missed}});
  Sweep sweep = algorithm1_sweep(std::get<RedBlue>(partial.problem), task.run);
  int place = 0;
  std::erase_if(sweep.cells,
                [&](const Sweep::Cell& cell) { return ++place > kInnerRuns && !cell.published; });
  run_sweep(task, sweep, plan, {1});
}

std::optional<Outcome> run_route(const Task& task, Constants constants, int scale, Trace& trace) {
  // Each answer is passed on at once, so that Stop loses none.
  Incumbent best(task.instance.problem, [&](const Incumbent& now, bool) { task.best.offer(now.solution()); });
  Provenance provenance;
  const Task route{task.instance, task.run, best, trace, nullptr, &provenance};
  if (scale == 0) {
    solve_with_miss_sets(route, {constants});
  } else {
    solve_as_partial(route, {constants}, scale - 1);
  }
  if (!best.has_answer()) return std::nullopt;
  Outcome outcome{best.solution(), provenance.made_by};
  if (!provenance.guarantee.ratio) outcome.guarantee = provenance.guarantee;
  return outcome;
}

std::vector<Sweep::Cell> two_sided_cells(const RedBlue& problem, Constants constants) {
  std::vector<Sweep::Cell> cells{{{0, 1}, true}};
  for (int missed : doubling_to(problem.blue_count)) {
    if (problem.blue_count > 0) cells.push_back({{0, 1.0 + std::min(missed, problem.blue_count)}, true});
  }
  // Missing them all is the one guess that always has an answer.
  if (constants == Constants::Published) std::reverse(cells.begin(), cells.end());
  cells.insert(cells.begin(), Sweep::Cell{{0, 0}});
  return cells;
}

}  // namespace

Instance with_miss_sets(const Instance& two_sided) {
  RedBlue problem = std::get<RedBlue>(two_sided.problem);
  Names names = two_sided.names;
  FreshNames set_names(names.sets);
  FreshNames element_names(names.red);
  element_names.reserve(names.blue);
  problem.two_sided = false;
  for (int blue = 0; blue < problem.blue_count; ++blue) {
    problem.sets.push_back({{problem.red_count++}, {blue}});
    names.sets.push_back(set_names.take("miss_" + names.blue[blue]));
    names.red.push_back(element_names.take("lost_" + names.blue[blue]));
  }
  return {std::move(problem), std::move(names), std::nullopt, {}};
}

void solve_two_sided(const Task& task, const Plan& plan) {
  if (plan.replay && plan.replay->guess > 0) return solve_with_miss_sets(task, plan);
  const RedBlue& problem = std::get<RedBlue>(task.instance.problem);
  // The first guess to reach the optimum's misses at most doubles them, and needs no more red elements than
  // it.
  Guarantee guarantee = red_blue_guarantee(as_partial(problem, std::min(1, problem.blue_count)));
  guarantee.theorem = "Theorem 1.3 with Section 1.1";
  const auto run = [&](SweepCell cell, Trace& trace) {
    return run_route(task, plan.constants, static_cast<int>(cell.scale), trace);
  };
  run_sweep(task, {"two-sided", two_sided_cells(problem, plan.constants), run, guarantee}, plan);
}

}  // namespace redblue::paper
