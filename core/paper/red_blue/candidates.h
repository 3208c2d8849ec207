// Algorithm 1's choice of the pair (α, i0) with the largest LP(α, i0) / r_α, made lazily. An LP's value
// never rises as blue elements go, so its old value is a bound, and only the leader is looked at again.
#pragma once

#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "model/trace.h"
#include "paper/red_blue/degree_partition.h"
#include "paper/red_blue/local_lp.h"

namespace redblue::paper {

class Candidates {
 public:
  struct Choice {
    int part = 0;  // α
    int red = 0;   // i0
    Neighbourhood local;
    LocalSolution solution;
  };

  // `covered` flags the blue elements, and may gain flags between choices.
  Candidates(const RedBlue& instance, const DegreePartition& partition, const std::vector<char>& covered,
             int budget);

  // Nothing, if the time runs out or no set covers anything new.
  std::optional<Choice> choose(Run& run);

  // The first few pairs, each with its value or a bound on it.
  std::vector<Record> leaders() const;

  // What the LP of a class's sets sees now.
  Neighbourhood neighbourhood(int part, std::span<const int> sets) const;

 private:
  struct Candidate {
    int part = 0;
    int red = 0;
    double value = 0;
    int reach = -1;         // how many blue elements the LP had when `value` was found
    std::vector<double> x;  // empty while `value` is only a bound
  };

  void add_class(int part);
  // Brings the value up to date without the simplex method.
  void estimate(Candidate& candidate, const Neighbourhood& local) const;
  // Works until the pair of this rank has its true value. False if the time runs out.
  bool settle(int rank, Run& run);
  void enqueue(int index);

  const RedBlue& instance_;
  const DegreePartition& partition_;
  const std::vector<char>& covered_;
  int budget_;
  std::vector<Candidate> candidates_;
  Adjacency sets_;
  int pairs_ = 0;
  std::set<std::pair<double, int>> queue_;
  // Scratch space, all -1 between calls.
  mutable Indices red_position_;
  mutable Indices blue_position_;
};

}  // namespace redblue::paper
