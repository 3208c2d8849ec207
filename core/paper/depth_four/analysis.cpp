#include "paper/depth_four/analysis.h"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <set>

#include "paper/formulas.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

// The sizes and logarithms that the proofs keep using.
struct Sizes {
  explicit Sizes(const Depth4& instance)
      : k(instance.blue.size()),
        m(std::max(1, instance.gates.size())),
        n(instance.red.size()),
        s(instance.variables.size()) {}

  double k;
  double m;
  double n;
  double s;

  double most_neighbours() const { return 2 * std::numbers::e * ln(2 * k); }  // of row (13)
  double blue_loss() const { return lg(k) * lg(m); }                          // of row (12)
  double bucket_loss() const { return lg(s) * lg(s * s * m); }                // of Lemma 6.8
  double triples() const { return 2 * lg(s) * bucket_loss(); }                // of Observation 6.9
  double conditioning_loss() const { return 2 * triples() * lg(m); }          // of Lemma 6.11
  // Lemma 6.12 covers A|B|/x(J_0) blue gates, divided by this.
  double second_case_loss() const { return 2 * most_neighbours() * blue_loss() * conditioning_loss(); }
};

double total(const std::vector<double>& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

double share_of(const Indices& gates, const LpPoint& point) {
  return total(looked_up(point.x, gates)) / total(point.x);
}

Inequality claim_6_5(const Depth4& instance, const LpPoint& point, const Indices& gates) {
  const Sizes sizes(instance);
  return {"claim-6.5", 1.0 * count(neighbours(instance.blue_of, gates)), kAtLeast,
          share_of(gates, point) * sizes.k / (2 * sizes.most_neighbours() * sizes.blue_loss())};
}

Inequality claim_6_6(const Depth4& instance, const LpPoint& point, const Indices& gates) {
  const Sizes sizes(instance);
  std::vector<double> cover(instance.blue.size());
  for (int j : gates) {
    int edge = instance.blue_of.offset(j);
    for (int blue : instance.blue_of[j]) cover[blue] += point.x_edge[edge++];
  }
  const double least = share_of(gates, point) / (4 * sizes.blue_loss());
  const auto well_covered =
      std::count_if(cover.begin(), cover.end(), [&](double sum) { return sum >= least; });
  return {"claim-6.6", static_cast<double>(well_covered), kAtLeast,
          least * sizes.k / sizes.most_neighbours()};
}

double expected_draws(const Lottery& lottery) {
  double sum = 0;
  for (const auto& [h, probability] : lottery) sum += std::min(1.0, probability);
  return sum;
}

// Of the gates' red neighbours, the one most likely to be left uncovered.
Inequality red_miss(const char* name, const Depth4& instance, const Indices& gates, const Lottery& lottery,
                    bool hypotheses_hold) {
  std::vector<double> left_out(instance.variables.size(), 1);
  for (const auto& [h, probability] : lottery) left_out[h] *= 1 - std::min(1.0, probability);
  double worst = 0;
  for (int red : neighbours(instance.gates.inputs, gates)) {
    double chance = 1;
    for (int h : instance.red.inputs[red]) chance *= left_out[h];
    worst = std::max(worst, chance);
  }
  return {name, worst, kAtMost, std::exp(-2 * ln(instance.red.size())), hypotheses_hold};
}

// Lemma 6.8 drops the conditioned values below 1/|S|², which needs three variables, and takes x0 ≥ 1/m.
bool buckets_are_few(const Sizes& sizes, const Buckets& buckets) {
  return sizes.s >= 3 && buckets.x0 * sizes.m >= 1;
}

}  // namespace

double published_sampling(const Depth4& instance) {
  const double s = instance.variables.size();
  return 12 * lg(s) * lg(s * s * instance.gates.size()) * ln(instance.red.size());
}

double published_progress(const Depth4& instance) {
  const Sizes sizes(instance);
  // Lemma 6.10 expects to pay 3A·OPT times the sampling factor for each pair (β, γ). It covers each gate of
  // B_0 with a chance of about 1/(48 log k log²m).
  const double paid = 3 * std::ceil(published_sampling(instance)) * 2 * sizes.bucket_loss();
  const double thinning = 48 * sizes.blue_loss() * lg(sizes.m);
  const double first = paid * thinning * thinning * sizes.most_neighbours() / 2;
  const double second = 8 * ln(sizes.n) * sizes.second_case_loss();
  return std::cbrt(sizes.m) * std::max(first, second);
}

// The steps together pay (1 + ln k) times what one may, and the guess is below 2·OPT.
Guarantee depth_four_guarantee(const Depth4& instance) {
  return {"Theorem 1.4", "Õ(N^(1/3))", 2 * published_progress(instance) * (1 + ln(instance.blue.size()))};
}

Inequalities gate_weight_bounds(const Depth4& instance, const LpPoint& point, int delta) {
  const double blue = total(point.z) / delta;
  return {{"claim-6.4-lower", total(point.x), kAtLeast, blue / 2},
          {"claim-6.4-upper", total(point.x), kAtMost, Sizes(instance).most_neighbours() * blue}};
}

Inequalities RoundingAnalysis::bucketing() const {
  const Sizes sizes(instance);
  const double all = total(point.base.x);
  const bool few = buckets_are_few(sizes, buckets);
  // The values above 1/m fill ⌈log m⌉ + 1 buckets, which stands for Lemma 6.7's log m.
  Inequalities proof{
      {"lemma-6.7-weight", buckets.weight, kAtLeast, all / (2 * std::ceil(lg(sizes.m)) + 2), all >= 2},
      {"lemma-6.7-x0", buckets.x0, kAtLeast, 1 / sizes.m, buckets.weight >= 2},
      {"observation-6.9", 1.0 * count(buckets.classes), kAtMost, sizes.triples(), few}};
  if (const auto& thinnest = buckets.thinnest) {
    proof.push_back(
        {"lemma-6.8",
         1.0 * thinnest->size,
         kAtLeast,
         1 / (6 * thinnest->beta * sizes.bucket_loss()),
         few,
         {},
         {{"gate", instance.gates.nodes[thinnest->gate]}, {"red", instance.red.nodes[thinnest->red]}}});
  }
  return proof;
}

Inequalities RoundingAnalysis::first_case(const Indices& gates) const {
  const Indices rest = filtered(
      buckets.j0, [&](int j) { return !std::binary_search(buckets.j1.begin(), buckets.j1.end(), j); });
  return {{"lemma-6.10-weight", total(looked_up(point.base.x, rest)), kAtLeast, buckets.weight / 3},
          claim_6_6(instance, point.base, rest),
          claim_6_5(instance, point.base, gates)};
}

Inequalities RoundingAnalysis::first_lottery(const Indices& gates, const Lottery& lottery,
                                             bool gates_were_drawn) const {
  std::set<std::pair<double, double>> pairs;
  for (const auto& [triple, members] : buckets.classes) pairs.emplace(triple.beta, triple.gamma);
  // Of one pair (β, γ): what (18) allows, and what (19) allows for each gate.
  const double allowed = constants.a * constants.opt * (1 + 2 * count(gates) / buckets.weight);
  const bool thorough =
      constants.sampling >= published_sampling(instance) && buckets_are_few(Sizes(instance), buckets);
  return {{"lemma-6.10-cost", expected_draws(lottery), kAtMost, constants.sampling * count(pairs) * allowed,
           gates_were_drawn},
          red_miss("lemma-6.10-miss", instance, gates, lottery, gates_were_drawn && thorough)};
}

Inequalities RoundingAnalysis::second_case(Buckets::Triple triple, int h0, const Indices& gates) const {
  const Sizes sizes(instance);
  std::vector<double> given = looked_up(point.lift(h0).x, gates);
  for (double& x : given) x /= point.base.w[h0];
  std::sort(given.begin(), given.end());
  const double typical = buckets.x0 * triple.beta / triple.gamma;
  const double paths = count(buckets.j0) * triple.size * buckets.x0 * triple.beta;
  const bool few = buckets_are_few(sizes, buckets);
  return {
      {"lemma-6.11-weight", total(given), kAtLeast, paths / constants.opt / sizes.conditioning_loss(), few},
      {"lemma-6.11-lower", given.front(), kAtLeast, typical / 2},
      {"lemma-6.11-upper", given.back(), kAtMost, 4 * typical},
      claim_6_5(instance, point.lift(h0), gates),
      {"lemma-6.12-blue", 1.0 * count(neighbours(instance.blue_of, gates)), kAtLeast,
       constants.a * sizes.k / buckets.weight / sizes.second_case_loss(), few && buckets.weight >= 2}};
}

Inequalities RoundingAnalysis::second_lottery(const Indices& gates, const Lottery& lottery) const {
  const Sizes sizes(instance);
  return {{"lemma-6.12-cost", expected_draws(lottery), kAtMost,
           8 * ln(sizes.n) * sizes.m * constants.opt / (constants.a * buckets.weight)},
          red_miss("lemma-6.12-miss", instance, gates, lottery, true)};
}

}  // namespace redblue::paper
