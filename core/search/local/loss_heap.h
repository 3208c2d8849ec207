// The chosen columns of a cover, ordered by what dropping each would lose for its cost, and then by age.
#pragma once

#include <vector>

#include "search/presolve/part.h"

namespace redblue {

class LossHeap {
 public:
  explicit LossHeap(const std::vector<Cost>& costs) {
    for (const Cost cost : costs) columns_.push_back({0, 1 / static_cast<float>(cost), -1, 0});
    columns_.resize(costs.size() + kStandIns, {kVast, 1, -1, 0});
  }

  // Numbers after the last column's. They are never in the heap, and their loss is too vast to be the least.
  static constexpr int kStandIns = 2;
  static constexpr Work kVast = Work{1} << 60;

  // Changes a loss without moving the column, and returns it per cost. The caller must undo that.
  float suppose(int column, Work amount) { return per_cost(column, columns_[column].loss += amount); }

  bool contains(int column) const { return columns_[column].place >= 0; }
  int size() const { return count(heap_); }
  Work loss(int column) const { return columns_[column].loss; }
  float per_cost(int column, Work amount) const {
    return static_cast<float>(amount) * columns_[column].inverse_cost;
  }
  Work changed_at(int column) const { return columns_[column].changed_at; }

  // The first among those that are unchanged since before `step`, looking at the top few. -1 if there is
  // none.
  int first_before(Work step) const {
    int first = -1;
    for (int place = 0; place < std::min(size(), 7); ++place) {
      if (heap_[place].changed_at >= step) continue;
      if (place == 0) return heap_[0].column;
      if (first < 0 || heap_[place] < heap_[first]) first = place;
    }
    return first < 0 ? -1 : heap_[first].column;
  }

  void insert(int column, Work loss, Work step) {
    columns_[column].loss = loss;
    columns_[column].changed_at = step;
    heap_.emplace_back();
    rise(size() - 1, {per_cost(column, loss), column, step});
  }

  void erase(int column, Work step) {
    const int place = std::exchange(columns_[column].place, -1);
    columns_[column].changed_at = step;
    const Entry last = heap_.back();
    heap_.pop_back();
    if (place < size()) last < heap_[place] ? rise(place, last) : sink(place, last);
  }

  void add_loss(int column, Work amount) {
    Column& state = columns_[column];
    const Entry entry{per_cost(column, state.loss += amount), column, state.changed_at};
    amount < 0 ? rise(state.place, entry) : sink(state.place, entry);
  }

 private:
  struct Column {
    Work loss;
    float inverse_cost;
    int place;
    Work changed_at;
  };
  struct Entry {
    float ratio;
    int column;
    Work changed_at;

    bool operator<(const Entry& other) const {
      return ratio != other.ratio ? ratio < other.ratio : changed_at < other.changed_at;
    }
  };

  void put(int place, const Entry& entry) {
    heap_[place] = entry;
    columns_[entry.column].place = place;
  }

  void rise(int place, const Entry& entry) {
    for (; place > 0 && entry < heap_[(place - 1) / 2]; place = (place - 1) / 2)
      put(place, heap_[(place - 1) / 2]);
    put(place, entry);
  }

  void sink(int place, const Entry& entry) {
    for (int child = 2 * place + 1; child < size(); child = 2 * place + 1) {
      child += child + 1 < size() && heap_[child + 1] < heap_[child];
      if (!(heap_[child] < entry)) break;
      put(std::exchange(place, child), heap_[child]);
    }
    put(place, entry);
  }

  std::vector<Column> columns_;
  std::vector<Entry> heap_;
};

}  // namespace redblue
