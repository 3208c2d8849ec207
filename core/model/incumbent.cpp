#include "model/incumbent.h"

#include <algorithm>
#include <stdexcept>

#include "model/evaluate.h"

namespace redblue {

Incumbent::Incumbent(const Problem& problem, Listener listener)
    : problem_(problem), listener_(std::move(listener)) {}

bool Incumbent::offer(Solution solution) {
  const Evaluation evaluation = evaluate(problem_, solution);
  if (!evaluation.feasible) throw std::logic_error("an algorithm offered an infeasible answer");
  if (evaluation.exact_cost < bound_) throw std::logic_error("an answer is cheaper than a proven bound");
  if (evaluation.exact_cost >= cost_) return false;
  std::sort(solution.begin(), solution.end());
  solution_ = std::move(solution);
  cost_ = evaluation.exact_cost;
  if (listener_) listener_(*this, true);
  return true;
}

void Incumbent::replace(Solution solution) {
  cost_ = kNoAnswer;
  offer(std::move(solution));
}

bool Incumbent::raise_bound(Cost bound, const char* method) {
  if (bound > cost_) throw std::logic_error("a lower bound exceeds the cost of an answer");
  if (bound <= bound_) return false;
  bound_ = bound;
  proved_by_ = method;
  if (listener_) listener_(*this, false);
  return true;
}

}  // namespace redblue
