// LP (6)-(9) of Lemma 4.1, on the last three layers of a circuit, and its cuts (10).
#pragma once

#include <optional>
#include <vector>

#include "lp/simplex.h"
#include "paper/labelled_lp.h"
#include "paper/layering/layers.h"

namespace redblue::paper {

class CuttingLp {
 public:
  // The paper asks for any feasible point. The objective prefers gates with few inputs and many readers.
  CuttingLp(const Layers& layers, int opt);

  // Cut (10): the x of `gates` sum to at least `least`.
  void add_cut(const Indices& gates, int least);

  // A warm dual simplex, in place of the Ellipsoid method.
  LpStatus solve(Run& run);

  // All 0 before the first cut.
  double x(int gate) const { return point_[gate]; }
  void describe(Record& fields) const { model_.describe(point_, fields); }

 private:
  LabelledLp model_;
  std::optional<Simplex> simplex_;
  std::vector<double> point_;
};

}  // namespace redblue::paper
