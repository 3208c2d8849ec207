// `best`: presolve, and then local search and exact search by turns on each independent part.
#pragma once

#include <deque>
#include <queue>

#include "model/algorithm.h"
#include "search/portfolio.h"

namespace redblue {

void run_best(const Task& task);

// The same run, for a caller who pauses it. Pausing does not change its course.
class AnytimeSearch {
 public:
  // Gives a first answer, and presolves.
  explicit AnytimeSearch(const Task& task);

  // Works for about `seconds`. False once it has ended, by a proof or by the time limit.
  bool advance(double seconds);

  // Takes over each part in which this feasible solution is the cheaper one.
  void adopt(const Solution& solution);

 private:
  using Waiting = std::pair<double, int>;  // a part's attention so far, and its number

  void split();
  std::vector<char> hint_from(const Solution& solution) const;
  void take_turn();
  void report();

  Task task_;
  int variable_count_ = 0;
  Work wires_ = 0;
  Indices forced_;
  Cost forced_cost_ = 0;
  std::deque<Portfolio> portfolios_;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> open_;
  Work work_ = 0;
  Work reported_at_ = 0;
  const char* found_by_ = "presolve";
  const char* proved_by_ = "presolve";
};

}  // namespace redblue
