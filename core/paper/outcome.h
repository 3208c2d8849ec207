// What one run of an algorithm answers, and which of its stages chose each set or variable.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "model/result.h"

namespace redblue::paper {

namespace source {
constexpr const char* kLpRounding = "lp-rounding";
constexpr const char* kFreeSets = "free-sets";
constexpr const char* kDirectSteps = "direct-steps";
constexpr const char* kGreedyCovers = "greedy-covers";
constexpr const char* kInnerSolver = "inner-solver";
constexpr const char* kFallbacks = "fallbacks";
constexpr const char* kPruning = "pruning";
}  // namespace source

struct Outcome {
  Solution solution;
  std::vector<Contribution> parts;
  // Only if it differs from the sweep's, as it does when a fallback leaves the proof's path.
  std::optional<Guarantee> guarantee;

  // Adds to the solution.
  void add(const std::string& source, const Solution& choices, const std::string& remark = "");
  bool has(const std::string& source) const;
};

// From the choices of an instance that a reduction made, to those of the instance that it was made from.
using MapBack = std::function<Solution(Solution)>;

// The parts of an outcome that was mapped back and then pruned to `answer`. Each choice is in one part.
std::vector<Contribution> parts_of(const Solution& answer, const Outcome& outcome, const MapBack& back);

}  // namespace redblue::paper
