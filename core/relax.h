// The ladder of an instance: Section 7's relaxations, and above them the optimum.
#pragma once

#include "model/result.h"
#include "paper/relaxations/ladder.h"

namespace redblue {

struct RelaxOptions {
  double time_limit = 10;
  bool plain_only = false;  // leaves out the search for the optimum too
  std::optional<int> cut_rounds;
};

struct Ladder {
  paper::Rungs rungs;
  // The optimum lies between these. `best` gets a fifth of the time to bring them together.
  double lower_bound = 0;
  std::optional<double> cost;
  std::optional<std::string> infeasibility;
  int nodes = 0;
  bool stopped_early = false;
  double seconds = 0;
  std::vector<std::string> warnings;
};

// Throws InputError for a bad instance or option. `observer` gets the ladder as it stands after each round.
Ladder relax(const Instance& instance, const RelaxOptions& options,
             const std::function<void(const Ladder&)>& observer = {});

}  // namespace redblue
