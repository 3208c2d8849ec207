// SplitMix64 and our own distributions: the standard ones differ between libraries, and a link must
// replay the same everywhere.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace redblue {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  // A stream of its own for each (seed, stream) pair.
  Random(std::uint64_t seed, std::uint64_t stream) : state_(Random(seed).next() ^ Random(~stream).next()) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15ULL;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    return z ^ (z >> 31);
  }

  // In [0, bound), for a positive bound.
  int below(int bound) {
    return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(bound)) >> 32);
  }
  // In [low, high].
  int between(int low, int high) { return low + below(high - low + 1); }
  // In [0, 1).
  double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }
  bool chance(double probability) { return unit() < probability; }

  template <class List>
  auto pick(const List& list) {
    return list[below(static_cast<int>(list.size()))];
  }

  template <class T>
  void shuffle(std::vector<T>& list) {
    for (int i = static_cast<int>(list.size()); i > 1; --i) std::swap(list[i - 1], list[below(i)]);
  }

  // `size` distinct numbers of [0, bound), in increasing order.
  std::vector<int> sample(int size, int bound);

 private:
  std::uint64_t state_;
};

}  // namespace redblue
