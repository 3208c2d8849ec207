// GLPK's simplex method on one model. The basis is kept, so solving again after a change is warm.
#pragma once

#include <vector>

#include "lp/glpk_problem.h"
#include "lp/linear_model.h"
#include "model/run.h"

namespace redblue {

// Paused: the iteration limit was reached, and the next solve goes on from there.
enum class LpStatus { Optimal, Infeasible, OutOfTime, Paused };

class Simplex {
 public:
  enum class Method { Primal, Dual };

  // The objective must be bounded.
  explicit Simplex(const LinearModel& model) : problem_(model) {}

  void add_row(const LinearModel::Row& row) { problem_.add_row(row); }
  // The later rows move up. The basis stays warm if these are all slack.
  void remove_rows(const Indices& rows);
  void set_column_bounds(int column, double lower, double upper);
  void set_row_bounds(int row, double lower, double upper);
  void set_objective(int column, double coefficient);

  // Counts in the run's `lpSolves`, and heeds its deadline. An iteration limit of 0 is none.
  LpStatus solve(Run& run, Method method, int iteration_limit = 0);

  double objective() const;
  double value(int column) const;
  std::vector<double> values() const;
  double dual(int row) const;
  // Whether the last solve would have ended the same without this row.
  bool is_slack(int row) const;

  GlpkProblem& problem() { return problem_; }

 private:
  GlpkProblem problem_;
};

}  // namespace redblue
