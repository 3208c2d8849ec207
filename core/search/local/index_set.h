// A set of small numbers with constant-time insert, erase and random access.
#pragma once

#include "model/instance.h"

namespace redblue {

class IndexSet {
 public:
  explicit IndexSet(int universe) : position_(universe, -1) { items_.reserve(universe); }

  bool contains(int item) const { return position_[item] >= 0; }
  const Indices& items() const { return items_; }
  int size() const { return count(items_); }
  bool empty() const { return items_.empty(); }

  // The item must be absent.
  void insert(int item) {
    position_[item] = size();
    items_.push_back(item);
  }

  // The item must be present.
  void erase(int item) {
    const int last = items_.back();
    items_[position_[last] = position_[item]] = last;
    items_.pop_back();
    position_[item] = -1;
  }

 private:
  Indices items_;
  Indices position_;
};

}  // namespace redblue
