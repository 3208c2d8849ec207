#include "paper/depth_four/buckets.h"

#include <cmath>
#include <tuple>

#include "paper/formulas.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

// Γ^S_{β,γ}(j) for each pair (β, γ) of one gate.
std::map<std::pair<double, double>, Indices> bucketed_neighbours(const Depth4& instance,
                                                                 const LiftedPoint& point, int j,
                                                                 std::optional<Buckets::Pick>& thinnest) {
  const auto conditioned = [&](int h) { return point.joint(j, h) / point.base.x[j]; };
  std::map<std::pair<double, double>, Indices> result;
  for (int red : instance.gates.inputs[j]) {
    const auto [beta, heavy] = heaviest_bucket(instance.red.inputs[red], conditioned, conditioned);
    const auto [gamma, most] = heaviest_bucket(
        heavy, [&](int h) { return point.base.w[h]; }, [](int) { return 1; });
    if (!thinnest || beta * count(most) < thinnest->beta * thinnest->size)
      thinnest = {j, red, beta, count(most)};
    if (!most.empty()) extend(result[{beta, gamma}], most);
  }
  for (auto& [pair, variables] : result) variables = distinct(std::move(variables));
  return result;
}

}  // namespace

bool Buckets::Triple::operator<(const Triple& other) const {
  return std::tie(beta, gamma, size) < std::tie(other.beta, other.gamma, other.size);
}

double bucket_of(double value) { return std::ldexp(1, std::ilogb(value * (1 + kTolerance))); }

Buckets make_buckets(const Depth4& instance, const LiftedPoint& point, int opt, double a) {
  Buckets buckets;
  const auto x = [&](int j) { return point.base.x[j]; };
  std::tie(buckets.x0, buckets.j0) = heaviest_bucket(all_indices(instance.gates.size()), x, x);
  for (int j : buckets.j0) {
    buckets.weight += x(j);
    for (auto& [pair, variables] : bucketed_neighbours(instance, point, j, buckets.thinnest)) {
      const Buckets::Triple triple{pair.first, pair.second, bucket_of(count(variables))};
      buckets.classes[triple].variables_of[j] = std::move(variables);
    }
  }
  for (auto& [triple, members] : buckets.classes) {
    members.in_p1 = triple.beta / triple.gamma > a && triple.beta * triple.size > a * opt / buckets.weight;
    if (!members.in_p1) continue;
    for (const auto& [j, variables] : members.variables_of) buckets.j1.push_back(j);
  }
  buckets.j1 = distinct(std::move(buckets.j1));
  return buckets;
}

}  // namespace redblue::paper
