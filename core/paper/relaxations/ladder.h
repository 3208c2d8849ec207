// Section 7's three relaxations of a circuit, each at least as strong as the one before.
#pragma once

#include <array>
#include <functional>
#include <optional>

#include "model/instance.h"
#include "model/run.h"

namespace redblue::paper {

// The lifted LP has a column for each pair of the nodes that the output does not force.
constexpr int kMostLiftedNodes = 150;

struct Rung {
  // Unconverged is for the SDP alone: its cuts ended with a negative eigenvalue left.
  enum class State { Waiting, Working, Solved, Unconverged, OutOfTime, TooLarge };

  State state = State::Waiting;
  // In every state, no answer costs less. Once solved, it is the relaxation's value.
  double bound = 0;
  int rounds = 0;  // of added rows, or of eigenvector cuts
};

// The plain LP, one round of Sherali–Adams, and that with the SDP.
using Rungs = std::array<Rung, 3>;

struct Climb {
  bool plain_only = false;
  // Without it, the SDP's cuts end when they gain little.
  std::optional<int> cut_rounds;
  // The cost of any answer. No relaxation can pass it, so one that reaches it is solved.
  std::optional<double> ceiling;
};

// The circuit must be satisfiable. `observer` hears of each round, and the run gets a warning for each rung
// left unsolved.
Rungs climb_ladder(const Circuit& circuit, const Climb& climb, Run& run,
                   const std::function<void(const Rungs&)>& observer = {});

}  // namespace redblue::paper
