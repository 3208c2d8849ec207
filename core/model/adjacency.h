// Lists of indices, packed into one array.
#pragma once

#include <span>
#include <vector>

#include "model/instance.h"

namespace redblue {

class Adjacency {
 public:
  Adjacency() = default;

  // Packs list_of(0), ..., list_of(size - 1).
  template <class ListOf>
  Adjacency(int size, ListOf list_of) {
    starts_.reserve(size + 1);
    for (int i = 0; i < size; ++i) add(list_of(i));
  }

  void add(std::span<const int> list) {
    entries_.insert(entries_.end(), list.begin(), list.end());
    starts_.push_back(count(entries_));
  }

  std::span<const int> operator[](int i) const {
    return {entries_.data() + starts_[i], entries_.data() + starts_[i + 1]};
  }
  int size() const { return count(starts_) - 1; }
  int degree(int i) const { return starts_[i + 1] - starts_[i]; }
  int entry_count() const { return count(entries_); }
  // The position of list i's first entry among all entries.
  int offset(int i) const { return starts_[i]; }

  // For each of `targets` indices, the lists that hold it, in increasing order.
  Adjacency transposed(int targets) const;

 private:
  Indices starts_{0};
  Indices entries_;
};

// For each element, the sets that hold it.
Adjacency sets_of_red(const RedBlue& instance);
Adjacency sets_of_blue(const RedBlue& instance);

// For each node, the gates that read it, as nodes, once for each wire.
Adjacency parents_of(const Circuit& circuit);

// 0, 1, ..., size - 1.
Indices all_indices(int size);

// The indices whose flag is set.
Indices indices_of(const std::vector<char>& flags);
std::vector<char> flags_of(const Indices& indices, int size);

}  // namespace redblue
