#include "paper/sweep.h"

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <string>
#include <tuple>

#include "model/errors.h"
#include "model/evaluate.h"
#include "model/prune.h"

namespace redblue::paper {
namespace {

struct Entry {
  Sweep::Cell cell;
  bool wanted = true;
  const char* outcome = "skipped";
  std::optional<int> cost = std::nullopt;
  std::optional<Guarantee> guarantee = std::nullopt;
};

struct FinishedRun {
  int entry = 0;
  // The lowest wins: the cost, how far the guess is from it, no LP rounded, and a guess below the cost.
  std::tuple<int, int, bool, bool> rank;
  Solution solution;
  Outcome outcome;
  Trace steps;
  Trace pruning;
  bool hasty = false;
};

std::vector<Entry> entries_for(const Sweep& sweep, const Plan& plan) {
  std::vector<Entry> entries;
  for (const Sweep::Cell& cell : sweep.cells) {
    if (cell.published || plan.constants == Constants::Sweep) entries.push_back({cell, !plan.replay});
  }
  if (!plan.replay) return entries;
  const auto replayed = std::find_if(entries.begin(), entries.end(), [&](const Entry& entry) {
    return entry.cell.at.guess == plan.replay->guess && entry.cell.at.scale == plan.replay->scale;
  });
  if (replayed == entries.end()) throw InputError("the run to replay is not one of this instance's sweep");
  replayed->wanted = true;
  return entries;
}

Record grid(const Sweep& sweep, const std::vector<Entry>& entries, int winner) {
  std::vector<Record> cells;
  for (const Entry& entry : entries) {
    cells.push_back({{"guess", entry.cell.at.guess},
                     {"scale", entry.cell.at.scale},
                     {"published", entry.cell.published},
                     {"outcome", std::string(entry.outcome)}});
    if (entry.cost) cells.back().push_back({"cost", *entry.cost});
  }
  return {{"algorithm", std::string(sweep.algorithm)}, {"cells", std::move(cells)}, {"shown", winner}};
}

// The proof needs the published run with the first guess to reach OPT, and that guess is below twice any
// cost.
Guarantee guarantee_of(const Sweep& sweep, const std::vector<Entry>& entries, const Plan& plan, int cost) {
  Guarantee guarantee = sweep.guarantee;
  for (const Entry& entry : entries) {
    if (!guarantee.ratio) break;
    if (!entry.cell.published || entry.cell.at.guess >= 2 * std::max(cost, 1)) continue;
    if (entry.guarantee) guarantee = *entry.guarantee;
    if (entry.outcome != std::string("skipped")) continue;
    guarantee = Guarantee::none(
        plan.replay
            ? "One run was replayed, and the proof needs the published run for each guess."
            : "The time ran out before the runs with the published constants, which the proof needs.");
  }
  guarantee.theorem = sweep.guarantee.theorem;
  if (guarantee.order.empty()) guarantee.order = sweep.guarantee.order;
  return guarantee;
}

// Makes one run, and offers its answer.
std::optional<FinishedRun> make_run(const Task& task, const Sweep& sweep, SweepCell cell,
                                    const MapBack& back) {
  task.run.tally("sweepRuns");
  FinishedRun made{.steps = Trace(task.trace.enabled()), .pruning = Trace(task.trace.enabled())};
  const double hasty_before = tally_of(task.run, "timeoutFallbacks");
  std::optional<Outcome> found = sweep.run(cell, made.steps);
  if (!found) return std::nullopt;
  made.hasty = tally_of(task.run, "timeoutFallbacks") > hasty_before;
  made.solution = prune(task.instance.problem, back(found->solution), made.pruning);
  std::sort(made.solution.begin(), made.solution.end());
  const int cost = evaluate(task.instance.problem, made.solution).cost;
  made.rank = {cost, std::abs(cell.guess - cost), !found->has(source::kLpRounding), cell.guess < cost};
  made.outcome = std::move(*found);
  task.best.offer(made.solution);
  return made;
}

bool beats(const FinishedRun& challenger, const FinishedRun& holder, const Plan& plan) {
  const bool tie = std::get<0>(challenger.rank) == std::get<0>(holder.rank);
  if (tie && challenger.hasty != holder.hasty) return holder.hasty;
  if (tie && plan.first_cheapest && challenger.solution != holder.solution) return false;
  return challenger.rank < holder.rank;
}

}  // namespace

void run_sweep(const Task& task, const Sweep& sweep, const Plan& plan, const Translation& translation) {
  std::vector<Entry> entries = entries_for(sweep, plan);
  std::optional<FinishedRun> winner;
  bool first = true;
  for (int i = 0; i < count(entries); ++i) {
    Entry& entry = entries[i];
    if (!entry.wanted) continue;
    if (!std::exchange(first, false) && task.run.out_of_time()) break;
    std::optional<FinishedRun> made = make_run(task, sweep, entry.cell.at, translation.back);
    if (!made) {
      if (task.run.stopped_early() && task.run.out_of_time()) break;
      if (plan.replay) throw InputError("the run to replay has no answer: its guess of OPT is too low");
      entry.outcome = "too-low";
      continue;
    }
    made->entry = i;
    entry.outcome = "solved";
    entry.cost = std::get<0>(made->rank);
    entry.guarantee = made->outcome.guarantee;
    if (!winner || beats(*made, *winner, plan)) winner = std::move(made);
  }
  if (!winner) return;
  if (winner->solution != task.best.solution()) task.best.replace(winner->solution);
  if (winner->hasty)
    task.run.warn("The time ran out, so a simple fallback finished the run that gave this answer.");
  if (task.provenance) {
    *task.provenance = {guarantee_of(sweep, entries, plan, std::get<0>(winner->rank)),
                        parts_of(winner->solution, winner->outcome, translation.back)};
  }
  Trace overview(task.trace.enabled());
  overview.add("sweep", [&] { return grid(sweep, entries, winner->entry); });
  task.trace.append(overview, translation.depth);
  task.trace.append(winner->steps, translation.depth);
  task.trace.append(winner->pruning);
}

double tally_of(const Run& run, const char* counter) {
  const auto found = run.stats().find(counter);
  return found == run.stats().end() ? 0 : found->second;
}

Random random_for(const Run& run, SweepCell cell) {
  const auto guess = static_cast<std::uint64_t>(cell.guess);
  return {run.options().seed, (guess << 32) + static_cast<std::uint64_t>(cell.scale)};
}

void trace_rewrite(Trace& trace, const char* reason, const Instance& instance, Record fields) {
  trace.add("rewrite", [&] {
    fields.insert(fields.end(), {{"reason", std::string(reason)},
                                 {"instance", std::make_shared<const Instance>(instance)}});
    return fields;
  });
}

}  // namespace redblue::paper
