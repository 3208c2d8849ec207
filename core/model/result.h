// What a solve is asked, and what it answers.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/instance.h"
#include "model/trace.h"

namespace redblue {

enum class Constants { Sweep, Published };

// One run of a sweep: its guess of OPT, and its value of the algorithm's scale parameter.
struct SweepCell {
  int guess = 0;
  double scale = 0;
};

struct Options {
  std::string algorithm = "best";
  Constants constants = Constants::Sweep;
  double time_limit = 10;
  std::uint32_t seed = 1;
  bool trace = false;
  std::string inner = "paper";      // the Red-Blue solver inside the Min k-Union reduction
  std::optional<SweepCell> replay;  // makes only this run of `paper`
  int worker = 0;                   // varies the seed and the methods of `best` in a pool
};

using Stats = std::map<std::string, double>;

enum class Status { Optimal, Feasible, Infeasible, Unsolved };

struct Result {
  Status status = Status::Unsolved;
  Solution solution;  // with `cost`, for Optimal and Feasible
  int cost = 0;
  int lower_bound = 0;
  std::string reason;  // for Infeasible
  bool stopped_early = false;
  double seconds = 0;
  Stats stats;
  std::vector<std::string> warnings;
  Trace trace;
};

struct Progress {
  double seconds = 0;
  std::optional<int> cost;
  int lower_bound = 0;
  const Solution* solution = nullptr;  // null if only the bound has improved
};

using Observer = std::function<void(const Progress&)>;

}  // namespace redblue
