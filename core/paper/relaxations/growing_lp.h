// An LP over the moments to which rows are added as they are found violated.
#pragma once

#include <vector>

#include "lp/simplex.h"
#include "paper/relaxations/moments.h"

namespace redblue::paper {

class GrowingLp {
 public:
  // It starts as the plain LP. The first `program.unknowns` of its columns are x.
  GrowingLp(const AffineProgram& program, int columns);

  void add(std::vector<LinearModel::Row> rows);

  // False if the time ran out first.
  bool solve(Run& run);

  // The best that any solve has proven, even one that was cut short.
  double bound() const { return bound_; }
  std::vector<double> point() const { return simplex_.values(); }

 private:
  double dual_bound() const;
  void drop_idle_rows();

  double constant_;
  LinearModel model_;
  Simplex simplex_;
  int plain_rows_;
  Indices idle_solves_;  // for each row, how many solves in a row it has not bound
  double bound_ = 0;
  double bound_at_last_drop_ = 0;
};

}  // namespace redblue::paper
