// The best answer and the best proven bound so far. Every answer passes the evaluator on its way in.
#pragma once

#include <functional>
#include <limits>

#include "model/instance.h"

namespace redblue {

class Incumbent {
 public:
  // Told of each improvement, and whether it is a new answer or a new bound.
  using Listener = std::function<void(const Incumbent&, bool new_answer)>;

  explicit Incumbent(const Problem& problem, Listener listener = {});

  // Keeps the solution if it is cheaper, and says whether it was. An infeasible one is a bug, and throws.
  bool offer(Solution solution);
  // Says whether the bound is an improvement. It must be proven; one above the cost throws.
  bool raise_bound(int bound);

  bool has_answer() const { return cost_ != kNoAnswer; }
  bool proven_optimal() const { return bound_ == cost_; }
  const Solution& solution() const { return solution_; }
  int cost() const { return cost_; }
  int bound() const { return bound_; }

  static constexpr int kNoAnswer = std::numeric_limits<int>::max();

 private:
  const Problem& problem_;
  Listener listener_;
  Solution solution_;
  int cost_ = kNoAnswer;
  int bound_ = 0;
};

}  // namespace redblue
