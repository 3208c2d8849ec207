// The cheapest minimal answers of a circuit that have been seen.
#pragma once

#include <vector>

#include "model/instance.h"

namespace redblue {

class Shortlist {
 public:
  struct Entry {
    Cost cost;
    Indices variables;
  };

  explicit Shortlist(int length) : length_(length) {}

  // Drops the needless ones of `variables`, which satisfy the circuit, and keeps the rest if they are new.
  void offer(const Circuit& circuit, Indices variables);

  // Cheapest first, and at equal cost in the order of their coming.
  const std::vector<Entry>& entries() const { return entries_; }
  // Whether some minimal answer has found no place. Until then every new one matters, at any cost.
  bool overflowed() const { return overflowed_; }

 private:
  int length_;
  std::vector<Entry> entries_;
  bool overflowed_ = false;
};

}  // namespace redblue
