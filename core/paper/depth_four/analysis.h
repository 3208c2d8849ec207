// The numbers of Section 6's analysis.
#pragma once

#include <utility>
#include <vector>

#include "model/result.h"
#include "paper/depth_four/buckets.h"
#include "paper/inequality.h"

namespace redblue::paper {

struct RoundingConstants {
  int opt = 1;
  double a = 1;         // the paper's A
  double sampling = 1;  // the first case takes a variable with probability β times this
};

// Each entry takes its variable independently, with its probability.
using Lottery = std::vector<std::pair<int, double>>;

// 12 log|S| log(|S|² m) ln n
double published_sampling(const Depth4& instance);

// The A of Definition 6.1 that Lemmas 6.10 and 6.12 give, with every logarithm and constant.
double published_progress(const Depth4& instance);

// Theorem 1.4 for the published runs.
Guarantee depth_four_guarantee(const Depth4& instance);

// Claim 6.4, both halves.
Inequalities gate_weight_bounds(const Depth4& instance, const LpPoint& point, int delta);

// For one lifted point and its buckets.
struct RoundingAnalysis {
  const Depth4& instance;
  const LiftedPoint& point;
  const Buckets& buckets;
  RoundingConstants constants;

  // Lemmas 6.7 and 6.8, and Observation 6.9.
  Inequalities bucketing() const;
  // Lemma 6.10's weight of J_0 without J_1, Claim 6.6 for that set, and Claim 6.5 for the gates drawn.
  Inequalities first_case(const Indices& gates) const;
  // Lemma 6.10's expected cost, and its chance of missing a red gate. They need gates of J_0 without J_1.
  Inequalities first_lottery(const Indices& gates, const Lottery& lottery, bool gates_were_drawn) const;
  // Lemma 6.11, and the blue gates that Claim 6.5 and Lemma 6.12 promise given h0.
  Inequalities second_case(Buckets::Triple triple, int h0, const Indices& gates) const;
  // Lemma 6.12's expected cost, and its chance of missing a red gate.
  Inequalities second_lottery(const Indices& gates, const Lottery& lottery) const;
};

}  // namespace redblue::paper
