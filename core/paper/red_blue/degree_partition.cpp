#include "paper/red_blue/degree_partition.h"

#include <algorithm>

#include "paper/indices.h"

namespace redblue::paper {
namespace {

// Of the red elements not yet set aside, the `limit` that lie in most of `sets`.
Indices most_shared(const RedBlue& instance, const Indices& sets, const Indices& aside_in, double limit) {
  if (limit < 1) return {};
  Indices degree(instance.red_count);
  for (int set : sets) {
    for (int red : instance.sets[set].red) ++degree[red];
  }
  Indices reds = filtered(all_indices(instance.red_count), [&](int red) {
    return degree[red] > 0 && aside_in[red] == DegreePartition::kNever;
  });
  if (limit >= count(reds)) return reds;
  sort_by(reds, [&](int red) { return -degree[red]; });
  reds.resize(static_cast<int>(limit));
  return reds;
}

}  // namespace

int partition_rounds(int largest_degree) {
  int rounds = 1;
  while ((largest_degree >> rounds) > 0) ++rounds;
  return rounds;
}

DegreePartition partition_by_red_degree(const RedBlue& instance, const Adjacency& holders, Indices sets,
                                        double n0) {
  Indices degree(instance.sets.size());
  int largest = 0;
  for (int set : sets) {
    degree[set] = count(instance.sets[set].red);
    largest = std::max(largest, degree[set]);
  }
  DegreePartition partition;
  partition.aside_in.assign(instance.red_count, DegreePartition::kNever);
  partition.rounds = partition_rounds(largest);

  double r = largest;
  for (int round = 0; round < partition.rounds; ++round) {
    for (int red : most_shared(instance, sets, partition.aside_in, n0 / partition.rounds)) {
      partition.aside_in[red] = round;
      for (int set : holders[red]) --degree[set];
    }
    const double r_alpha = std::max(1.0, r / 2);
    Indices members = filtered(sets, [&](int set) { return degree[set] >= r_alpha; });
    if (!members.empty()) partition.classes.push_back({std::move(members), r_alpha, round});
    sets = filtered(sets, [&](int set) { return degree[set] < r_alpha; });
    r /= 2;
  }
  partition.free_sets = std::move(sets);
  return partition;
}

}  // namespace redblue::paper
