// The largest input that is accepted. docs/formats.md explains each.
#pragma once

#include <cstddef>

namespace redblue::limits {

constexpr std::size_t kFileBytes = std::size_t{64} << 20;
constexpr std::size_t kNameBytes = 1000;
constexpr int kNames = 1'000'000;
constexpr int kMemberships = 5'000'000;
constexpr double kPointShapePairs = 2e8;
constexpr double kWeight = 1e12;
constexpr int kWeightDecimals = 9;
// Of all weights, in units of their last decimal. Up to here a double tells all sums apart.
constexpr double kWeightSum = 8e15;
constexpr int kListLength = 10'000;
constexpr int kNesting = 200;
constexpr double kTimeLimitSeconds = 86'400;
constexpr int kTraceSteps = 2000;
// Of all the numbers and text in a trace's steps.
constexpr std::size_t kTraceBytes = std::size_t{6} << 20;
// Of one LP's text in a trace.
constexpr std::size_t kTracedLpTerms = 6000;
// Of the rows and columns of all its LPs. Later LPs keep only their text.
constexpr std::size_t kTracedLpDataBytes = std::size_t{3} << 20;

}  // namespace redblue::limits
