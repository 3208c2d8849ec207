#include "paper/sweep.h"

#include <algorithm>
#include <string>

#include "model/errors.h"
#include "model/evaluate.h"
#include "model/limits.h"
#include "model/prune.h"

namespace redblue::paper {
namespace {

struct Entry {
  Sweep::Cell cell;
  bool wanted = true;
  const char* outcome = "skipped";
  std::optional<int> cost = std::nullopt;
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

}  // namespace

void run_sweep(const Task& task, const Sweep& sweep, const Plan& plan, const Translation& translation) {
  const Problem& problem = task.instance.problem;
  std::vector<Entry> entries = entries_for(sweep, plan);
  int winner = -1;
  Trace winning_steps;
  Trace winning_prune;
  bool first = true;
  for (int i = 0; i < count(entries); ++i) {
    Entry& entry = entries[i];
    if (!entry.wanted) continue;
    if (!std::exchange(first, false) && task.run.out_of_time()) break;
    task.run.tally("sweepRuns");
    Trace steps(task.trace.enabled());
    const double hasty_before = tally_of(task.run, "timeoutFallbacks");
    std::optional<Solution> found = sweep.run(entry.cell.at, steps);
    if (!found) {
      if (task.run.stopped_early() && task.run.out_of_time()) break;
      if (plan.replay) throw InputError("the run to replay has no answer: its guess of OPT is too low");
      entry.outcome = "too-low";
      continue;
    }
    Trace pruning(task.trace.enabled());
    Solution solution = prune(problem, translation.back(std::move(*found)), pruning);
    entry.outcome = "solved";
    entry.cost = evaluate(problem, solution).cost;
    if (task.best.offer(std::move(solution))) {
      winner = i;
      winning_steps = std::move(steps);
      winning_prune = std::move(pruning);
      if (tally_of(task.run, "timeoutFallbacks") > hasty_before) {
        task.run.warn("The time ran out, so a simple fallback finished the run that gave this answer.");
      }
    }
  }
  if (winner < 0) return;
  Trace overview(task.trace.enabled());
  overview.add("sweep", [&] { return grid(sweep, entries, winner); });
  task.trace.append(overview, translation.depth);
  task.trace.append(winning_steps, translation.depth);
  task.trace.append(winning_prune);
}

double tally_of(const Run& run, const char* counter) {
  const auto found = run.stats().find(counter);
  return found == run.stats().end() ? 0 : found->second;
}

Random random_for(const Run& run, SweepCell cell) {
  const auto guess = static_cast<std::uint64_t>(cell.guess);
  return {run.options().seed, (guess << 32) + static_cast<std::uint64_t>(cell.scale)};
}

void add_lp_text(Record& fields, const LinearModel& model) {
  if (model.term_count() <= limits::kTracedLpTerms) fields.push_back({"lp", lp_text(model)});
}

}  // namespace redblue::paper
