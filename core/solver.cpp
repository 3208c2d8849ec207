#include "solver.h"

#include <utility>

#include "model/evaluate.h"
#include "model/validate.h"
#include "search/bounds/counting.h"
#include "search/bounds/quick_bound.h"
#include "search/listing.h"
#include "search/proof.h"

namespace redblue {
namespace {

const Instance& validated(const Instance& instance, const Options& options) {
  validate(options);
  validate(instance);
  return instance;
}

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

template <class Figures>
void set_figures(Figures& figures, const Incumbent& best, const Weights& weights) {
  figures.lower_bound = weights.rounded_down(best.bound());
  figures.weighted_bound = weights.number(best.bound());
  if (!best.has_answer()) return;
  figures.cost = weights.rounded_up(best.cost());
  figures.weighted_cost = weights.number(best.cost());
}

}  // namespace

Solver::Solver(const Instance& instance, const Options& options, Observer observer)
    : instance_(validated(instance, options)),
      algorithm_(find_algorithm(options.algorithm)),
      inner_(find_algorithm(options.inner).run),
      pins_(instance, options),
      run_(options),
      best_(instance.problem, [this, observer = std::move(observer)](const Incumbent& now, bool new_answer) {
        // Another answer of the same cost is no progress.
        if (!observer || (new_answer && std::exchange(reported_cost_, now.cost()) == now.cost())) return;
        Progress progress{.seconds = run_.seconds(), .solution = new_answer ? &now.solution() : nullptr};
        set_figures(progress, now, weights_of(instance_.problem));
        observer(progress);
      }) {
  result_.trace = Trace(options.trace);
  result_.trace.add("start", [] { return Record{}; });
  std::optional<std::string> reason = infeasibility(instance);
  if (!reason) reason = pins_.conflict();
  if (!reason) return;
  result_.status = Status::Infeasible;
  result_.reason = *reason;
  result_.list.complete = true;
}

bool Solver::advance(double seconds) {
  if (result_.status == Status::Infeasible) return false;
  if (!pins_.empty() && !remainder_) take_out_pins();
  const bool lists = options().list > 0;
  if (algorithm_.run == run_best && !lists) {
    if (!search_) search_.emplace(task());
    return search_->advance(seconds);
  }
  // A list needs time of its own.
  const Run::TimeSlice slice(run_, run_.seconds_left() / (lists ? 2 : 1));
  if (algorithm_.unit_costs && weights_of(instance_.problem).given()) {
    run_at_unit_costs(algorithm_, task());
  } else {
    algorithm_.run(task());
  }
  return false;
}

void Solver::adopt(const Solution& solution) {
  if (search_) search_->adopt(remainder_ ? pins_.in_remainder(solution) : solution);
}

Result Solver::finish() {
  search_.reset();
  if (result_.status != Status::Infeasible) add_quick_bounds();
  if (best_.has_answer() && options().list > 0) add_list();
  if (best_.has_answer() && options().trace)
    result_.proof.needs = needs_that_prove(task().instance, task().best.bound());
  if (remainder_) put_back_pins();

  const Weights& weights = weights_of(instance_.problem);
  set_figures(result_, best_, weights);
  result_.stopped_early = run_.stopped_early();
  if (best_.has_answer()) {
    result_.status = best_.proven_optimal() ? Status::Optimal : Status::Feasible;
    result_.solution = best_.solution();
    result_.proof.method = best_.proved_by();
    result_.trace.add_closing("finish", {{"chosen", result_.solution},
                                         {"cost", cost_field(weights, best_.cost())},
                                         {"lowerBound", cost_field(weights, best_.bound())},
                                         {"stoppedEarly", result_.stopped_early}});
  }
  result_.stats = run_.stats();
  result_.warnings = run_.warnings();
  result_.seconds = run_.seconds();
  return std::move(result_);
}

Task Solver::task() {
  if (!remainder_) return {instance_, run_, best_, result_.trace, inner_, &result_.provenance};
  return {*remainder_->instance, run_, remainder_->best, remainder_->trace, inner_, &result_.provenance};
}

void Solver::take_out_pins() {
  const auto rest = std::make_shared<const Instance>(pins_.remainder());
  const Cost advance = pins_.paid_in_advance();
  const auto pass_on = [this, advance](const Incumbent& now, bool new_answer) {
    if (new_answer && algorithm_.unit_costs) best_.replace(pins_.restored(now.solution()));
    if (new_answer && !algorithm_.unit_costs) best_.offer(pins_.restored(now.solution()));
    best_.raise_bound(advance + now.bound(), now.proved_by());
  };
  remainder_.emplace(Remainder{rest, advance, Incumbent(rest->problem, pass_on), Trace(options().trace)});
  best_.raise_bound(advance, "presolve");
}

void Solver::put_back_pins() {
  const Weights& weights = weights_of(instance_.problem);
  result_.trace.add("rewrite", [&] {
    return Record{{"reason", std::string("pins")},
                  {"instance", remainder_->instance},
                  {"requiredCost", cost_field(weights, remainder_->paid_in_advance)}};
  });
  result_.trace.append(remainder_->trace, 1);
  for (Solution& listed : result_.list.answers) listed = pins_.restored(listed);
  for (Contribution& part : result_.provenance.made_by) {
    for (int& choice : part.choices) choice = pins_.original(choice);
  }
  result_.proof.required_cost = weights.number(remainder_->paid_in_advance);
}

void Solver::add_quick_bounds() {
  Incumbent& best = task().best;
  // The search of `best` has had these bounds, unless it had no time at all.
  if (best.proven_optimal() || (algorithm_.run == run_best && best.bound() > 0)) return;
  best.raise_bound(counting_bound(task().instance.problem), "counting");
  best.raise_bound(quick_lower_bound(task().instance.problem), "disjoint-cuts");
}

void Solver::add_list() {
  Incumbent& best = task().best;
  Listing listing =
      list_answers(task().instance.problem, options().list, best.solution(), best.bound(), run_);
  if (algorithm_.run == run_best) {
    best.offer(listing.list.answers[0]);
  } else {
    run_.warn(std::string("The list comes from the search of best, not from ") + algorithm_.name + ".");
  }
  best.raise_bound(listing.bound, "branch-and-bound");
  result_.list = std::move(listing.list);
}

}  // namespace redblue
