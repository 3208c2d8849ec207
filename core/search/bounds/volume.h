// The Lagrangian dual of Set Cover, by Barahona and Anbil's volume algorithm. Any prices on the rows give
// a bound: their sum, less what each column would gain at those prices. Its steps follow an average of the
// subgradients, and the same average of the gaining columns tends to a solution of the LP.
#pragma once

#include <vector>

#include "model/adjacency.h"

namespace redblue {

class Volume {
 public:
  // What is open of a cover. Rows keep their numbers, and so their prices, from one problem to the next.
  struct Columns {
    Adjacency rows_of;
    std::vector<double> cost;
    Indices open_rows;
  };

  explicit Volume(std::vector<double> prices)
      : prices_(std::move(prices)),
        trial_(prices_.size()),
        direction_(prices_.size()),
        shortfall_(prices_.size()) {}

  // `columns` must outlive the steps. `pace` scales their first lengths.
  void start(const Columns& columns, double pace);
  // Each step is as long as it would take to reach the value `aim`, times the pace.
  void step(double aim, double blend, int patience);

  // Proven, with a margin for rounding errors.
  double bound() const { return value_ - margin_; }
  double pace() const { return pace_; }
  const std::vector<double>& prices() const { return prices_; }
  // By position in `columns`.
  const std::vector<double>& reduced_costs() const { return reduced_; }
  const std::vector<double>& shares() const { return shares_; }

 private:
  double evaluate(const std::vector<double>& prices, double blend);

  const Columns* columns_ = nullptr;
  std::vector<double> prices_;
  std::vector<double> trial_;
  std::vector<double> direction_;
  Indices shortfall_;  // 1 less the gaining columns on each row
  std::vector<double> reduced_;
  std::vector<double> trial_reduced_;
  std::vector<double> shares_;
  double value_ = 0;
  double margin_ = 0;
  double trial_margin_ = 0;
  double pace_ = 0;
  int failures_ = 0;
};

}  // namespace redblue
