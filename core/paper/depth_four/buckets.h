// Algorithm 2's bucketing of a lifted point, up to the test that picks one of its two cases.
// A bucket holds the values in [v, 2v) for a power of two v, and is known by v.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "paper/depth_four/lifted_lp.h"

namespace redblue::paper {

struct Buckets {
  // The paper's ⟨β, γ, D⟩.
  struct Triple {
    double beta;
    double gamma;
    double size;

    bool operator<(const Triple& other) const;
  };
  // J^D_{β,γ}, with Γ^S_{β,γ}(j) for each of its gates j.
  struct Class {
    std::map<int, Indices> variables_of;
    bool in_p1 = false;
  };

  // The bucket Γ̂_j(i) of a gate and one of its red neighbours.
  struct Pick {
    int gate;
    int red;
    double beta;
    int size;
  };

  double x0 = 1;
  Indices j0;
  double weight = 0;  // x(J_0)
  std::map<Triple, Class> classes;
  Indices j1;
  std::optional<Pick> thinnest;  // the one of least β·size, where Lemma 6.8 is tightest

  bool first_case() const { return 2 * j1.size() < j0.size(); }
};

// The bucket of a positive value.
double bucket_of(double value);

// Sorts the items by the bucket of their value, and returns the bucket whose items weigh most. Items of
// value 0 are in none.
template <class Value, class Weight>
std::pair<double, Indices> heaviest_bucket(std::span<const int> items, Value value, Weight weight) {
  std::map<double, std::pair<double, Indices>> buckets;
  for (int item : items) {
    if (value(item) <= 0) continue;
    auto& [total, members] = buckets[bucket_of(value(item))];
    total += weight(item);
    members.push_back(item);
  }
  std::pair<double, Indices> heaviest{1, {}};
  double most = 0;
  for (auto& [bucket, content] : buckets) {
    if (content.first < most) continue;
    most = content.first;
    heaviest = {bucket, std::move(content.second)};
  }
  return heaviest;
}

Buckets make_buckets(const Depth4& instance, const LiftedPoint& point, int opt, double a);

}  // namespace redblue::paper
