// The LP of a Set Cover with cuts, by the primal-dual hybrid gradient method with Halpern's anchoring.
// A step costs two passes over the rows, so it reaches sizes that the simplex method does not.
#pragma once

#include <vector>

#include "search/presolve/set_cover.h"

namespace redblue {

// The sum of the columns' values is at least `side`. A column counts as often as it is listed.
struct Inequalities {
  Adjacency columns;
  Indices side;

  void add(std::span<const int> its_columns, int its_side) {
    columns.add(its_columns);
    side.push_back(its_side);
  }
};

class CoveringLp {
 public:
  CoveringLp(const SetCover& cover, double typical_cost);

  // Drops the cuts that have no price, and adds these.
  void exchange_cuts(const Inequalities& cuts);

  // The steps of one run share their anchor.
  void begin_run();
  void step();

  // From the present prices. It is proven however far they are from the best ones.
  double bound() const;

  const Inequalities& rows() const { return rows_; }
  const std::vector<float>& values() const { return x_.now; }

 private:
  struct Iterate {
    std::vector<float> now;  // within the bounds
    std::vector<float> point;
    std::vector<float> anchor;
  };

  const SetCover& cover_;
  double scale_;  // the costs are divided by it
  Inequalities rows_;
  std::vector<float> cost_;
  std::vector<float> column_step_;
  std::vector<float> scratch_;
  Iterate x_;
  Iterate y_;
  int steps_ = 0;
};

}  // namespace redblue
