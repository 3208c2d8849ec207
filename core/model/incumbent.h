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
  // Keeps it even if it is dearer, for an algorithm that judges by other costs.
  void replace(Solution solution);
  // Says whether the bound is an improvement. It must be proven; one above the cost throws.
  bool raise_bound(Cost bound, const char* method);

  bool has_answer() const { return cost_ != kNoAnswer; }
  bool proven_optimal() const { return bound_ == cost_; }
  const Solution& solution() const { return solution_; }
  Cost cost() const { return cost_; }
  Cost bound() const { return bound_; }
  const char* proved_by() const { return proved_by_; }

  static constexpr Cost kNoAnswer = std::numeric_limits<Cost>::max();

 private:
  const Problem& problem_;
  Listener listener_;
  Solution solution_;
  Cost cost_ = kNoAnswer;
  Cost bound_ = 0;
  const char* proved_by_ = "";
};

}  // namespace redblue
