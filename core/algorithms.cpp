#include "algorithms.h"

#include "baseline/greedy.h"
#include "baseline/low_degree.h"
#include "model/errors.h"
#include "paper/paper.h"
#include "search/best.h"
#include "search/exact.h"

namespace redblue {

std::span<const AlgorithmInfo> algorithms() {
  static constexpr AlgorithmInfo kTable[] = {
      {"best", "Presolve, local search and exact search: the best answer in the time, with a proven bound",
       run_best},
      {"paper", "The algorithms of Chlamtáč, Makarychev and Vakilian", run_paper, true},
      {"greedy", "Always takes what looks cheapest now", run_greedy},
      {"low-degree", "The Õ(√m) method for Red-Blue Set Cover that the paper improves on", run_low_degree,
       true},
      {"exact", "GLPK's branch and cut on the integer program", run_exact},
  };
  return kTable;
}

const AlgorithmInfo& find_algorithm(const std::string& name) {
  std::string known;
  for (const AlgorithmInfo& algorithm : algorithms()) {
    if (name == algorithm.name) return algorithm;
    known += (known.empty() ? "" : ", ") + std::string(algorithm.name);
  }
  throw InputError("unknown algorithm " + in_quotes(name) + ": use one of " + known);
}

}  // namespace redblue
