// Runs one algorithm for each guess of OPT and each value of its scale parameter, and keeps the cheapest run.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/algorithm.h"
#include "model/random.h"
#include "paper/outcome.h"

namespace redblue::paper {

struct Sweep {
  struct Cell {
    SweepCell at;
    bool published = false;  // the scale is the one in the paper's proof
  };
  const char* algorithm;
  // The most promising first. The first is run whatever the clock says, so it must be quick to answer.
  std::vector<Cell> cells;
  // Depends on its cell alone, so that it can be replayed. No answer means that the guess was too low, or
  // that the time ran out.
  std::function<std::optional<Outcome>(SweepCell, Trace&)> run;
  // What is proven of the cheapest run, once the published runs are made.
  Guarantee guarantee;
};

// Which of a sweep's runs to make.
struct Plan {
  Constants constants = Constants::Sweep;
  std::optional<SweepCell> replay;
  // Of the cheapest answers, returns the first found, whichever run would be the best to show.
  bool first_cheapest = false;
};

// For a sweep on an instance that was made from the task's: its steps lie `depth` levels down.
struct Translation {
  int depth = 0;
  MapBack back = [](Solution solution) { return solution; };
};

// Prunes and offers each run's answer, and traces the grid and the cheapest run. Among equals, that is the
// one whose guess is nearest its cost, and then one that rounds an LP. The task is told its guarantee and
// parts.
void run_sweep(const Task& task, const Sweep& sweep, const Plan& plan, const Translation& translation = {});

double tally_of(const Run& run, const char* counter);

Random random_for(const Run& run, SweepCell cell);

// The deeper steps that follow this one speak of `instance`.
void trace_rewrite(Trace& trace, const char* reason, const Instance& instance, Record fields = {});

}  // namespace redblue::paper
