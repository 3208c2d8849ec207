#include "solve.h"

#include "algorithms.h"
#include "model/evaluate.h"
#include "model/validate.h"
#include "search/bounds/quick_bound.h"

namespace redblue {
namespace {

void solve_feasible(const Instance& instance, Algorithm algorithm, Algorithm inner, Run& run,
                    const Observer& observer, Result& result) {
  Incumbent best(instance.problem, [&](const Incumbent& now, bool new_answer) {
    if (!observer) return;
    const std::optional<int> cost = now.has_answer() ? std::optional(now.cost()) : std::nullopt;
    observer({run.seconds(), cost, now.bound(), new_answer ? &now.solution() : nullptr});
  });
  algorithm({instance, run, best, result.trace, inner, &result.provenance});
  if (!best.proven_optimal()) best.raise_bound(quick_lower_bound(instance.problem));
  result.lower_bound = best.bound();
  result.stopped_early = run.stopped_early();
  if (!best.has_answer()) return;
  result.status = best.proven_optimal() ? Status::Optimal : Status::Feasible;
  result.solution = best.solution();
  result.cost = best.cost();
  result.trace.add_closing("finish", {{"chosen", result.solution},
                                      {"cost", result.cost},
                                      {"lowerBound", result.lower_bound},
                                      {"stoppedEarly", result.stopped_early}});
}

}  // namespace

Result solve(const Instance& instance, const Options& options, const Observer& observer) {
  validate(options);
  validate(instance);
  const Algorithm algorithm = find_algorithm(options.algorithm).run;
  const Algorithm inner = find_algorithm(options.inner).run;

  Run run(options);
  Result result;
  result.trace = Trace(options.trace);
  result.trace.add("start", [] { return Record{}; });
  if (const std::optional<std::string> reason = infeasibility(instance)) {
    result.status = Status::Infeasible;
    result.reason = *reason;
  } else {
    solve_feasible(instance, algorithm, inner, run, observer, result);
  }
  result.stats = run.stats();
  result.warnings = run.warnings();
  result.seconds = run.seconds();
  return result;
}

}  // namespace redblue
