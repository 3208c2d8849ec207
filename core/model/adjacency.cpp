#include "model/adjacency.h"

#include <numeric>

namespace redblue {

Adjacency Adjacency::transposed(int targets) const {
  Adjacency result;
  result.starts_.assign(targets + 1, 0);
  for (const int target : entries_) ++result.starts_[target + 1];
  std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
  result.entries_.resize(entries_.size());
  Indices next = result.starts_;
  for (int list = 0; list < size(); ++list) {
    for (const int target : (*this)[list]) result.entries_[next[target]++] = list;
  }
  return result;
}

Adjacency sets_of_red(const RedBlue& instance) {
  const auto red = [&](int set) { return std::span(instance.sets[set].red); };
  return Adjacency(count(instance.sets), red).transposed(instance.red_count);
}

Adjacency sets_of_blue(const RedBlue& instance) {
  const auto blue = [&](int set) { return std::span(instance.sets[set].blue); };
  return Adjacency(count(instance.sets), blue).transposed(instance.blue_count);
}

Adjacency parents_of(const Circuit& circuit) {
  const auto inputs = [&](int node) {
    return circuit.is_variable(node) ? std::span<const int>() : std::span(circuit.gate(node).inputs);
  };
  return Adjacency(circuit.node_count(), inputs).transposed(circuit.node_count());
}

Indices all_indices(int size) {
  Indices indices(size);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

Indices indices_of(const std::vector<char>& flags) {
  Indices indices;
  for (int i = 0; i < count(flags); ++i) {
    if (flags[i]) indices.push_back(i);
  }
  return indices;
}

std::vector<char> flags_of(const Indices& indices, int size) {
  std::vector<char> flags(size);
  for (const int i : indices) flags[i] = true;
  return flags;
}

}  // namespace redblue
