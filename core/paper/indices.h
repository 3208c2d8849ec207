// Small operations on lists of indices.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "model/adjacency.h"

namespace redblue::paper {

inline void extend(Indices& list, std::span<const int> more) {
  list.insert(list.end(), more.begin(), more.end());
}

inline bool holds(std::span<const int> list, int item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

inline Indices distinct(Indices list) {
  std::sort(list.begin(), list.end());
  list.erase(std::unique(list.begin(), list.end()), list.end());
  return list;
}

// The paper's Γ(from), in increasing order.
inline Indices neighbours(const Adjacency& graph, std::span<const int> from) {
  Indices all;
  for (int vertex : from) extend(all, graph[vertex]);
  return distinct(std::move(all));
}

// table[i] for each i of `positions`.
template <class T>
std::vector<T> looked_up(const std::vector<T>& table, std::span<const int> positions) {
  std::vector<T> values;
  values.reserve(positions.size());
  for (int position : positions) values.push_back(table[position]);
  return values;
}

template <class Keep>
Indices filtered(std::span<const int> list, Keep keep) {
  Indices kept;
  for (int item : list) {
    if (keep(item)) kept.push_back(item);
  }
  return kept;
}

// Sorts by increasing key. Ties keep their order.
template <class Key>
void sort_by(Indices& list, Key key) {
  std::stable_sort(list.begin(), list.end(), [&](int a, int b) { return key(a) < key(b); });
}

}  // namespace redblue::paper
