#include "search/bounds/volume.h"

#include <algorithm>

namespace redblue {

void Volume::start(const Columns& columns, double pace) {
  columns_ = &columns;
  pace_ = pace;
  failures_ = 0;
  for (auto* list : {&reduced_, &trial_reduced_, &shares_}) list->assign(columns.cost.size(), 0);
  value_ = evaluate(prices_, 1);
  margin_ = trial_margin_;
  reduced_.swap(trial_reduced_);
}

void Volume::step(double aim, double blend, int patience) {
  const Indices& rows = columns_->open_rows;
  double norm = 1e-9;
  for (const int row : rows)
    norm += prices_[row] > 0 || direction_[row] > 0 ? direction_[row] * direction_[row] : 0;
  const double length = pace_ * (aim - value_) / std::max(norm, 1e-3);
  for (const int row : rows) trial_[row] = std::max(0.0, prices_[row] + length * direction_[row]);
  const double value = evaluate(trial_, blend);
  if (value <= value_) {
    if (++failures_ % patience == 0) pace_ *= 0.66;
    return;
  }
  double agreement = 0;
  for (const int row : rows) {
    prices_[row] = trial_[row];
    agreement += direction_[row] * shortfall_[row];
  }
  if (agreement >= 0) pace_ = std::min(2.0, 1.1 * pace_);
  failures_ = 0;
  value_ = value;
  margin_ = trial_margin_;
  reduced_.swap(trial_reduced_);
}

double Volume::evaluate(const std::vector<double>& prices, double blend) {
  double total = 0;
  double gains = 0;
  for (const int row : columns_->open_rows) {
    total += prices[row];
    shortfall_[row] = 1;
  }
  for (int column = 0; column < count(shares_); ++column) {
    const std::span<const int> rows = columns_->rows_of[column];
    double reduced = columns_->cost[column];
    for (const int row : rows) reduced -= prices[row];
    trial_reduced_[column] = reduced;
    // Flushed to 0 before it gets so small that the arithmetic slows down.
    shares_[column] = shares_[column] > 1e-12 ? shares_[column] * (1 - blend) : 0;
    if (reduced >= 0) continue;
    gains -= reduced;
    shares_[column] += blend;
    for (const int row : rows) --shortfall_[row];
  }
  for (const int row : columns_->open_rows)
    direction_[row] = (1 - blend) * direction_[row] + blend * shortfall_[row] + 1e-30;
  trial_margin_ = 1e-9 * (total + gains);
  return total - gains;
}

}  // namespace redblue
