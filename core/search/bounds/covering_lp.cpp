#include "search/bounds/covering_lp.h"

#include <algorithm>

namespace redblue {

CoveringLp::CoveringLp(const SetCover& cover, double typical_cost)
    : cover_(cover), scale_(typical_cost / 2), rows_{cover.columns_of, Indices(cover.row_count(), 1)} {
  for (const Cost cost : cover.cost) cost_.push_back(static_cast<float>(static_cast<double>(cost) / scale_));
  x_.now.resize(cover.column_count());
  y_.now.resize(cover.row_count());
}

void CoveringLp::exchange_cuts(const Inequalities& cuts) {
  Inequalities kept;
  for (int row = 0; row < count(rows_.side); ++row) {
    if (row >= cover_.row_count() && y_.now[row] == 0) continue;
    y_.now[count(kept.side)] = y_.now[row];
    kept.add(rows_.columns[row], rows_.side[row]);
  }
  y_.now.resize(kept.side.size());
  for (int cut = 0; cut < count(cuts.side); ++cut) kept.add(cuts.columns[cut], cuts.side[cut]);
  y_.now.resize(kept.side.size());
  rows_ = std::move(kept);
}

void CoveringLp::begin_run() {
  steps_ = 0;
  x_.anchor = x_.point = x_.now;
  y_.anchor = y_.point = y_.now;
  column_step_.assign(cost_.size(), 0);
  for (int row = 0; row < count(rows_.side); ++row) {
    for (const int column : rows_.columns[row]) ++column_step_[column];
  }
  for (float& step : column_step_) step = 1 / step;
}

void CoveringLp::step() {
  const float pull = 1 / static_cast<float>(++steps_ + 1);
  std::vector<float>& reduced = scratch_ = cost_;
  for (int row = 0; row < count(rows_.side); ++row) {
    const float price = y_.point[row];
    if (price == 0) continue;
    for (const int column : rows_.columns[row]) reduced[column] -= price;
  }
  std::vector<float>& reflected = scratch_;
  for (int column = 0; column < count(cost_); ++column) {
    float& point = x_.point[column];
    x_.now[column] = std::clamp(point - column_step_[column] * reduced[column], 0.0F, 1.0F);
    reflected[column] = 2 * x_.now[column] - point;
    point = (1 - pull) * reflected[column] + pull * x_.anchor[column];
  }
  for (int row = 0; row < count(rows_.side); ++row) {
    auto lack = static_cast<float>(rows_.side[row]);
    for (const int column : rows_.columns[row]) lack -= reflected[column];
    float& point = y_.point[row];
    y_.now[row] = std::max(0.0F, point + lack / static_cast<float>(rows_.columns.degree(row)));
    point = (1 - pull) * (2 * y_.now[row] - point) + pull * y_.anchor[row];
  }
}

double CoveringLp::bound() const {
  std::vector<double> reduced(cover_.cost.begin(), cover_.cost.end());
  double total = 0;
  for (int row = 0; row < count(rows_.side); ++row) {
    const double price = scale_ * y_.now[row];
    total += price * rows_.side[row];
    for (const int column : rows_.columns[row]) reduced[column] -= price;
  }
  double gains = 0;
  for (const double cost : reduced) gains -= std::min(0.0, cost);
  return total - gains - 1e-9 * (total + gains);
}

}  // namespace redblue
