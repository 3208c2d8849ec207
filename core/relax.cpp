#include "relax.h"

#include <algorithm>

#include "model/evaluate.h"
#include "model/reductions.h"
#include "model/validate.h"
#include "solve.h"

namespace redblue {
namespace {

void search_optimum(const Instance& instance, Options options, Ladder& ladder) {
  constexpr double kShareOfTime = 0.2;
  options.time_limit *= kShareOfTime;
  const Result result = solve(instance, options);
  ladder.lower_bound = result.weighted_bound;
  ladder.cost = result.weighted_cost;
  ladder.stopped_early = result.stopped_early;
}

}  // namespace

Ladder relax(const Instance& instance, const RelaxOptions& options,
             const std::function<void(const Ladder&)>& observer) {
  Options run_options;
  run_options.time_limit = options.time_limit;
  validate(run_options);
  validate(instance);
  Run run(run_options);
  const Circuit circuit = as_circuit(instance.problem);
  Ladder ladder;
  ladder.nodes = circuit.node_count();
  ladder.infeasibility = infeasibility(instance);
  if (ladder.infeasibility) return ladder;
  if (!options.plain_only) search_optimum(instance, run_options, ladder);

  const auto record = [&](const paper::Rungs& rungs) {
    ladder.rungs = rungs;
    ladder.lower_bound = std::max(ladder.lower_bound, rungs.back().bound);
    ladder.stopped_early |= run.stopped_early();
    ladder.seconds = run.seconds();
    ladder.warnings = run.warnings();
  };
  const paper::Climb climb{options.plain_only, options.cut_rounds, ladder.cost};
  record(paper::climb_ladder(circuit, climb, run, [&](const paper::Rungs& rungs) {
    record(rungs);
    if (observer) observer(ladder);
  }));
  return ladder;
}

}  // namespace redblue
