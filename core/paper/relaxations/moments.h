// The unknowns of the lifted relaxations: the symmetric matrix whose entry (u, v) stands for x_u·x_v.
// Index 0 is the constant 1, so its row holds x itself, and so does the diagonal.
#pragma once

#include <vector>

#include "lp/linear_model.h"

namespace redblue::paper {

// An affine function of x. A term's column is an index of the matrix, so 0 is the constant.
using Affine = std::vector<Term>;

// Minimise `objective` over x in [0, 1], with every row at least 0.
struct AffineProgram {
  int unknowns = 0;
  Affine objective;
  std::vector<Affine> rows;
};

// `model` minimises over [0, 1]. Columns that its rows force to 0 or 1, as the output's is, become constants.
// That changes no relaxation's value, since the lifted bounds then force their products too.
AffineProgram affine_program(const LinearModel& model);

// The LP has a column for each x_v, and then one for each pair.
int moment_column_count(int unknowns);

// The row "f·g ≥ 0", with each product of two unknowns replaced by its column.
LinearModel::Row product_row(const Affine& f, const Affine& g, int unknowns);

class Moments {
 public:
  // `point` has a value for each column.
  Moments(int unknowns, const std::vector<double>& point);

  int order() const { return order_; }
  double at(int u, int v) const { return entries_[u * order_ + v]; }
  // The value that the point gives to f·x_v.
  double times(const Affine& f, int v) const;

 private:
  int order_;
  std::vector<double> entries_;
};

}  // namespace redblue::paper
