// Runs one algorithm for each guess of OPT and each value of its scale parameter, and keeps the cheapest run.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "lp/linear_model.h"
#include "model/algorithm.h"
#include "model/random.h"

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
  std::function<std::optional<Solution>(SweepCell, Trace&)> run;
};

// Which of a sweep's runs to make.
struct Plan {
  Constants constants = Constants::Sweep;
  std::optional<SweepCell> replay;
};

// For a sweep on an instance that was made from the task's: its steps lie `depth` levels down.
struct Translation {
  int depth = 0;
  std::function<Solution(Solution)> back = [](Solution solution) { return solution; };
};

// Prunes and offers each run's answer, and traces the grid and the cheapest run.
void run_sweep(const Task& task, const Sweep& sweep, const Plan& plan, const Translation& translation = {});

double tally_of(const Run& run, const char* counter);

Random random_for(const Run& run, SweepCell cell);

// Adds the model's text as the field `lp`, unless it is too long for a trace.
void add_lp_text(Record& fields, const LinearModel& model);

}  // namespace redblue::paper
