// The paper's logarithms, each taken as at least 1, and the doubling values that stand for its guesses.
#pragma once

#include <algorithm>
#include <cmath>

#include "model/instance.h"

namespace redblue::paper {

// LP values closer than this are equal.
constexpr double kTolerance = 1e-6;

inline double lg(double value) { return std::log2(std::max(value, 2.0)); }
inline double ln(double value) { return std::max(1.0, std::log(std::max(value, 1.0))); }

// 1, 2, 4, ..., up to the first that reaches `limit`.
inline Indices doubling_to(double limit) {
  Indices values{1};
  while (values.back() < limit) values.push_back(2 * values.back());
  return values;
}

}  // namespace redblue::paper
