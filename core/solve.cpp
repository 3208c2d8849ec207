// An algorithm sees neither pins nor weights that it does not know. Here they are taken out of its instance,
// and put back into its answers.
#include "solve.h"

#include <utility>

#include "algorithms.h"
#include "model/evaluate.h"
#include "model/pins.h"
#include "model/validate.h"
#include "search/best.h"
#include "search/bounds/counting.h"
#include "search/bounds/quick_bound.h"
#include "search/listing.h"
#include "search/proof.h"

namespace redblue {
namespace {

void run_at_unit_costs(const AlgorithmInfo& algorithm, const Task& task) {
  Instance plain = task.instance;
  weights_of(plain.problem) = {};
  Incumbent best(plain.problem, [&](const Incumbent& now, bool new_answer) {
    if (new_answer) task.best.replace(now.solution());
  });
  algorithm.run({plain, task.run, best, task.trace, task.inner, task.provenance});
  const std::string name = algorithm.name;
  task.run.warn(name +
                " is for unit costs: it chose without the weights, and its steps count without them. " +
                "The cost is the true weighted one, and no ratio is claimed.");
  task.claim(Guarantee::none(name + " is for unit costs, and this instance has weights."));
}

void run_algorithm(const AlgorithmInfo& algorithm, const Task& task) {
  // A list needs time of its own.
  const Run::TimeSlice slice(task.run, task.run.seconds_left() / (task.run.options().list > 0 ? 2 : 1));
  if (algorithm.unit_costs && weights_of(task.instance.problem).given()) {
    run_at_unit_costs(algorithm, task);
  } else {
    algorithm.run(task);
  }
  // The search of `best` has had these bounds, unless it had no time at all.
  if (task.best.proven_optimal() || (algorithm.run == run_best && task.best.bound() > 0)) return;
  task.best.raise_bound(counting_bound(task.instance.problem), "counting");
  task.best.raise_bound(quick_lower_bound(task.instance.problem), "disjoint-cuts");
}

AnswerList list_for(const AlgorithmInfo& algorithm, const Task& task) {
  Incumbent& best = task.best;
  Listing listing =
      list_answers(task.instance.problem, task.run.options().list, best.solution(), best.bound(), task.run);
  if (algorithm.run == run_best) {
    best.offer(listing.list.answers[0]);
  } else {
    task.run.warn(std::string("The list comes from the search of best, not from ") + algorithm.name + ".");
  }
  best.raise_bound(listing.bound, "branch-and-bound");
  return std::move(listing.list);
}

void answer(const AlgorithmInfo& algorithm, const Task& task, Result& result) {
  run_algorithm(algorithm, task);
  if (!task.best.has_answer()) return;
  if (task.run.options().list > 0) result.list = list_for(algorithm, task);
  if (task.trace.enabled()) result.proof.needs = needs_that_prove(task.instance, task.best.bound());
}

void answer_with_pins(const AlgorithmInfo& algorithm, const Task& task, const Pins& pins, Result& result) {
  const auto rest = std::make_shared<const Instance>(pins.remainder());
  const Cost advance = pins.paid_in_advance();
  task.best.raise_bound(advance, "presolve");
  Incumbent best(rest->problem, [&](const Incumbent& now, bool new_answer) {
    if (new_answer && algorithm.unit_costs) task.best.replace(pins.restored(now.solution()));
    if (new_answer && !algorithm.unit_costs) task.best.offer(pins.restored(now.solution()));
    task.best.raise_bound(advance + now.bound(), now.proved_by());
  });
  Trace steps(task.trace.enabled());
  answer(algorithm, {*rest, task.run, best, steps, task.inner, task.provenance}, result);
  task.trace.add("rewrite", [&] {
    return Record{
        {"reason", std::string("pins")}, {"instance", rest}, {"requiredCost", task.cost_field(advance)}};
  });
  task.trace.append(steps, 1);
  for (Solution& listed : result.list.answers) listed = pins.restored(listed);
  for (Contribution& part : result.provenance.made_by) {
    for (int& choice : part.choices) choice = pins.original(choice);
  }
  result.proof.required_cost = weights_of(task.instance.problem).number(advance);
}

template <class Figures>
void set_figures(Figures& figures, const Incumbent& best, const Weights& weights) {
  figures.lower_bound = weights.rounded_down(best.bound());
  figures.weighted_bound = weights.number(best.bound());
  if (!best.has_answer()) return;
  figures.cost = weights.rounded_up(best.cost());
  figures.weighted_cost = weights.number(best.cost());
}

void conclude(const Task& task, Result& result) {
  const Incumbent& best = task.best;
  set_figures(result, best, weights_of(task.instance.problem));
  result.stopped_early = task.run.stopped_early();
  if (!best.has_answer()) return;
  result.status = best.proven_optimal() ? Status::Optimal : Status::Feasible;
  result.solution = best.solution();
  result.proof.method = best.proved_by();
  result.trace.add_closing("finish", {{"chosen", result.solution},
                                      {"cost", task.cost_field(best.cost())},
                                      {"lowerBound", task.cost_field(best.bound())},
                                      {"stoppedEarly", result.stopped_early}});
}

}  // namespace

Result solve(const Instance& instance, const Options& options, const Observer& observer) {
  validate(options);
  validate(instance);
  const AlgorithmInfo& algorithm = find_algorithm(options.algorithm);
  const Algorithm inner = find_algorithm(options.inner).run;
  const Pins pins(instance, options);

  Run run(options);
  Result result;
  result.trace = Trace(options.trace);
  result.trace.add("start", [] { return Record{}; });
  std::optional<std::string> reason = infeasibility(instance);
  if (!reason) reason = pins.conflict();
  if (reason) {
    result.status = Status::Infeasible;
    result.reason = *reason;
    result.list.complete = true;
  } else {
    Cost reported = Incumbent::kNoAnswer;
    Incumbent best(instance.problem, [&](const Incumbent& now, bool new_answer) {
      // Another answer of the same cost is no progress.
      if (!observer || (new_answer && std::exchange(reported, now.cost()) == now.cost())) return;
      Progress progress{.seconds = run.seconds(), .solution = new_answer ? &now.solution() : nullptr};
      set_figures(progress, now, weights_of(instance.problem));
      observer(progress);
    });
    const Task task{instance, run, best, result.trace, inner, &result.provenance};
    pins.empty() ? answer(algorithm, task, result) : answer_with_pins(algorithm, task, pins, result);
    conclude(task, result);
  }
  result.stats = run.stats();
  result.warnings = run.warnings();
  result.seconds = run.seconds();
  return result;
}

}  // namespace redblue
