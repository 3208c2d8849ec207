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
  std::string inner = "paper";            // the Red-Blue solver inside the Min k-Union reduction
  std::optional<SweepCell> replay;        // makes only this run of `paper`
  int worker = 0;                         // varies the seed and the methods of `best` in a pool
  std::vector<std::string> require = {};  // sets or variables that the answer must have
  std::vector<std::string> forbid = {};   // and must not
  int list = 0;                           // how many of the cheapest answers to list
};

using Stats = std::map<std::string, double>;

enum class Status { Optimal, Feasible, Infeasible, Unsolved };

// What is proven of the answer's cost before the optimum is known.
struct Guarantee {
  std::string theorem;          // empty if none speaks of this algorithm
  std::string order;            // its ratio as it is usually stated, such as Õ(m^(1/3))
  std::optional<double> ratio;  // cost ≤ ratio · OPT, with the proof's constants on this instance
  double failure_chance = 0;    // of that, over the algorithm's draws
  std::string remark;           // why there is no ratio, or what it is worth

  static Guarantee none(std::string reason) { return {"", "", std::nullopt, 0, std::move(reason)}; }
};

// The sets or variables that one stage of an algorithm put in the answer, or that pruning took out.
struct Contribution {
  std::string source;  // wasm/src/result.ts lists them
  Solution choices;
  std::string remark;
};

struct Provenance {
  Guarantee guarantee =
      Guarantee::none("This algorithm has no proven ratio. The lower bound says how good its answer is.");
  std::vector<Contribution> made_by;
};

// Something that every answer must pay for, in one of several ways.
struct Need {
  std::string of;  // the blue element, gate or variable that asks for it, if there is one
  Indices paid;    // red elements, the union's elements or variables
  Indices missed;  // blue elements
  std::vector<std::string> sets;
  double cost = 0;  // of the cheapest way
};

// Why no answer costs less than the lower bound.
struct Proof {
  std::string method;  // wasm/src/trace/common-steps.ts lists them; empty for a bound of 0
  // With tracing on, and if a short search finds such: needs that share nothing, and that add up to the
  // bound together with what the required sets or variables cost.
  std::vector<Need> needs;
  double required_cost = 0;
};

// The cheapest minimal answers, for Options::list.
struct AnswerList {
  std::vector<Solution> answers;  // cheapest first; none pays for all that another pays for
  int proven = 0;                 // so many are proven to be the cheapest
  bool complete = false;          // there are no others
};

struct Result {
  Status status = Status::Unsolved;
  Solution solution;  // with `cost`, for Optimal and Feasible
  int cost = 0;       // with weights, these two are rounded outward from the weighted ones below
  int lower_bound = 0;
  std::string reason;  // for Infeasible
  bool stopped_early = false;
  double seconds = 0;
  Stats stats;
  std::vector<std::string> warnings;
  Trace trace;
  Provenance provenance;  // for Optimal and Feasible
  double weighted_cost = 0;
  double weighted_bound = 0;
  Proof proof;
  AnswerList list;
};

struct Progress {
  double seconds = 0;
  std::optional<int> cost;
  int lower_bound = 0;
  const Solution* solution = nullptr;  // null if only the bound has improved
  double weighted_cost = 0;            // as in Result
  double weighted_bound = 0;
};

using Observer = std::function<void(const Progress&)>;

}  // namespace redblue
