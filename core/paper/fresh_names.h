// Names for what a reduction adds to an instance, which must not clash with the user's.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "model/limits.h"

namespace redblue::paper {

class FreshNames {
 public:
  FreshNames() = default;
  explicit FreshNames(const std::vector<std::string>& taken) { reserve(taken); }

  void reserve(const std::vector<std::string>& taken) { taken_.insert(taken.begin(), taken.end()); }

  // `wish` itself if it is free, and otherwise a numbered form of it.
  std::string take(const std::string& wish) {
    if (wish.size() <= limits::kNameBytes && taken_.insert(wish).second) return wish;
    const std::string stem = wish.size() <= limits::kNameBytes / 2 ? wish : "name";
    for (;;) {
      std::string name = stem + "_" + std::to_string(++serial_);
      if (taken_.insert(name).second) return name;
    }
  }

 private:
  std::unordered_set<std::string> taken_;
  int serial_ = 1;
};

}  // namespace redblue::paper
