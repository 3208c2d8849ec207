#include "search/local/row_weighting.h"

#include <algorithm>
#include <queue>

namespace redblue {
namespace {

constexpr int kLongestExtraRest = 2;  // steps before a dropped column may return

}  // namespace

RowWeighting::RowWeighting(const SetCover& cover, Random random)
    : cover_(cover),
      random_(random),
      rows_(cover.row_count(), {nobody()}),
      uncovered_(cover.row_count()),
      chosen_(cover.cost),
      free_from_(cover.column_count()),
      in_best_(cover.column_count()),
      unlike_best_(cover.column_count()) {
  for (int row = 0; row < cover.row_count(); ++row) uncovered_.insert(row);
  cover_greedily();
  keep_as_best();
}

void RowWeighting::cover_greedily() {
  const auto worth = [&](int column) {
    int gain = 0;
    for (const int row : cover_.rows_of[column]) gain += rows_[row].coverers == 0;
    return chosen_.per_cost(column, gain);
  };
  std::priority_queue<std::pair<float, int>> offers;
  for (int column = 0; column < cover_.column_count(); ++column) offers.emplace(worth(column), column);
  while (!uncovered_.empty()) {
    const auto [promised, column] = offers.top();
    offers.pop();
    const float now = worth(column);
    if (now >= promised) add(column);
    if (now < promised && now > 0) offers.emplace(now, column);
  }
}

void RowWeighting::restart_weights(int start) {
  for (Row& row : rows_) {
    const int change = start - std::exchange(row.weight, start);
    if (row.coverers == 1) chosen_.add_loss(row.owner, change);
  }
}

void RowWeighting::move_to(const Indices& columns) {
  const std::vector<char> wanted = flags_of(columns, cover_.column_count());
  for (int column = 0; column < cover_.column_count(); ++column) {
    if (chosen_.contains(column) != static_cast<bool>(wanted[column]))
      wanted[column] ? add(column) : drop(column);
  }
  keep_as_best();
}

Work RowWeighting::search(Cost cutoff, Work budget) {
  for (work_ = 0; work_ < budget;) {
    ++step_;
    if (!uncovered_.empty()) add(column_to_add(random_.pick(uncovered_.items())));
    while (true) {
      if (uncovered_.empty() && cost_ < best_cost_) keep_as_best();
      if (cost_ < std::min(cutoff, best_cost_)) break;
      int column = chosen_.first_before(step_);
      if (column < 0) column = chosen_.first_before(step_ + 1);
      drop(column);
    }
    if (!uncovered_.empty()) ++rows_[random_.pick(uncovered_.items())].weight;
  }
  return work_;
}

int RowWeighting::column_to_add(int row) {
  const int first = chosen_.first_before(step_);
  const float least_loss = first < 0 ? 1e15F : chosen_.per_cost(first, chosen_.loss(first));
  int best = -1;
  float most = 0;
  for (const int column : cover_.columns_of[row]) {
    if (free_from_[column] > step_) continue;
    const float value = gain_less_loss(column, least_loss);
    if (best >= 0 &&
        (value < most || (value == most && chosen_.changed_at(column) >= chosen_.changed_at(best))))
      continue;
    best = column;
    most = value;
  }
  return best >= 0 ? best : random_.pick(cover_.columns_of[row]);
}

float RowWeighting::gain_less_loss(int column, float least_loss) {
  const std::span<const int> rows = cover_.rows_of[column];
  for (const int row : rows) {
    const float loss = chosen_.suppose(rows_[row].owner, -rows_[row].weight);
    least_loss = loss < least_loss ? loss : least_loss;
  }
  const Work gain = LossHeap::kVast - chosen_.loss(nobody());
  for (const int row : rows) chosen_.suppose(rows_[row].owner, rows_[row].weight);
  work_ += 10 + 2 * count(rows);
  return chosen_.per_cost(column, gain) - least_loss;
}

void RowWeighting::add(int column) {
  Work loss = 0;
  for (const int index : cover_.rows_of[column]) {
    Row& row = rows_[index];
    if (row.coverers == 0) {
      loss += row.weight;
      uncovered_.erase(index);
    } else if (row.coverers == 1) {
      chosen_.add_loss(row.coverers_xor, -row.weight);
    }
    row.owner = ++row.coverers == 1 ? column : several();
    row.coverers_xor ^= column;
  }
  chosen_.insert(column, loss, step_);
  cost_ += cover_.cost[column];
  note_change(column);
}

void RowWeighting::drop(int column) {
  chosen_.erase(column, step_);
  for (const int index : cover_.rows_of[column]) {
    Row& row = rows_[index];
    row.coverers_xor ^= column;
    if (--row.coverers == 0) uncovered_.insert(index);
    if (row.coverers == 1) chosen_.add_loss(row.coverers_xor, row.weight);
    row.owner = row.coverers == 0 ? nobody() : row.coverers == 1 ? row.coverers_xor : several();
  }
  cost_ -= cover_.cost[column];
  free_from_[column] = step_ + 2 + random_.below(1 + kLongestExtraRest);
  note_change(column);
}

void RowWeighting::note_change(int column) {
  unlike_best_.contains(column) ? unlike_best_.erase(column) : unlike_best_.insert(column);
  work_ += 40 + 6 * cover_.rows_of.degree(column);
}

// Copies only what has changed, as a large cover improves thousands of times.
void RowWeighting::keep_as_best() {
  best_cost_ = cost_;
  while (!unlike_best_.empty()) {
    const int column = unlike_best_.items().back();
    in_best_[column] = !in_best_[column];
    unlike_best_.erase(column);
  }
}

}  // namespace redblue
