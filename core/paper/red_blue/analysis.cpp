#include "paper/red_blue/analysis.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "model/evaluate.h"
#include "paper/formulas.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

constexpr double kCoverageShare = 1 - 1 / std::numbers::e;

// Ã of Definition 2.2. A draw of Appendix A is allowed what `draw_target` allows.
double progress_factor(const RedBlue& instance, double red_factor, int rounds) {
  const bool partial = instance.required_blue() < instance.blue_count;
  return (partial ? 4 * (red_factor + 2) : red_factor) * rounds / kCoverageShare;
}

}  // namespace

double balancing_factor(const RedBlue& instance) {
  return std::cbrt(4 * std::max(1, count(instance.sets)) * lg(instance.red_count));
}

// A run pays n0 = Â·guess for what it sets aside, and Ã·guess·(1 + ln k) over its rounds. The guess is below
// 2·OPT.
Guarantee red_blue_guarantee(const RedBlue& instance) {
  int largest = 0;
  for (const RedBlue::Set& set : instance.sets) largest = std::max(largest, count(set.red));
  const int rounds = partition_rounds(largest);
  const double a = balancing_factor(instance);
  // n0 is rounded down.
  const double red_factor = a + 4.0 * count(instance.sets) * rounds / (std::floor(a) * std::floor(a));
  const double ratio =
      2 * (a + progress_factor(instance, red_factor, rounds) * (1 + ln(instance.required_blue())));
  return {"Theorem 1.3", "Õ(m^(1/3))", ratio};
}

// Twice the red elements expected and those of one set more, over half the blue elements expected.
double draw_target(const LocalRounding& rounding, double degree, int still_needed) {
  return 2 * (rounding.expected_red() + 2 * degree) /
         std::min<double>(rounding.expected_blue() / 2, still_needed);
}

double RedBlueAnalysis::red_factor() const {
  const double a = std::max(cell_.scale, 1.0) / cell_.guess;
  return a + 4.0 * count(instance_.sets) * partition_.rounds / (a * a);
}

Inequality RedBlueAnalysis::set_aside() const {
  const auto kept =
      std::count(partition_.aside_in.begin(), partition_.aside_in.end(), DegreePartition::kNever);
  return {"lemma-3.1-aside", static_cast<double>(instance_.red_count - kept), kAtMost, cell_.scale};
}

Inequalities RedBlueAnalysis::degrees() const {
  Inequalities all;
  for (int part = 0; part < count(partition_.classes); ++part) {
    const DegreePartition::Class& members = partition_.classes[part];
    std::map<int, int> shared;
    for (int set : members.sets) {
      for (int red : instance_.sets[set].red) shared[red] += partition_.counts(members, red) ? 1 : 0;
    }
    const auto [red, degree] =
        *std::max_element(shared.begin(), shared.end(), [](auto a, auto b) { return a.second < b.second; });
    const double bound =
        2 * count(instance_.sets) * members.degree * partition_.rounds / std::max(cell_.scale, 1.0);
    all.push_back({"lemma-3.1-degree",
                   1.0 * degree,
                   kAtMost,
                   bound,
                   cell_.scale > 0,
                   {},
                   {{"part", part}, {"red", red}}});
  }
  return all;
}

Inequalities RedBlueAnalysis::back_degrees(const Solution& solution) const {
  const int cost = evaluate(instance_, solution).cost;
  const std::vector<char> chosen = flags_of(solution, count(instance_.sets));
  Inequalities all;
  for (int part = 0; part < count(partition_.classes); ++part) {
    const DegreePartition::Class& members = partition_.classes[part];
    Indices covered;
    std::map<int, Indices> covered_through;
    for (int set : filtered(members.sets, [&](int set) { return chosen[set]; })) {
      extend(covered, instance_.sets[set].blue);
      for (int red : instance_.sets[set].red) {
        if (partition_.counts(members, red)) extend(covered_through[red], instance_.sets[set].blue);
      }
    }
    if (covered_through.empty()) continue;
    for (auto& [red, blue] : covered_through) blue = distinct(std::move(blue));
    const auto& [red, blue] =
        *std::max_element(covered_through.begin(), covered_through.end(),
                          [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); });
    all.push_back({"lemma-3.2",
                   1.0 * count(blue),
                   kAtLeast,
                   count(distinct(covered)) * members.degree / cost,
                   true,
                   {},
                   {{"part", part}, {"red", red}}});
  }
  return all;
}

Inequalities RedBlueAnalysis::local_lp(double value, const LocalRounding& rounding, double degree,
                                       int still_needed) const {
  return {{"inequality-5", value, kAtLeast, still_needed * degree / cell_.guess / partition_.rounds, true,
           Inequality::Assumes::Guess},
          {"expected-blue", rounding.expected_blue(), kAtLeast, kCoverageShare * value},
          {"expected-red", rounding.expected_red(), kAtMost, degree * red_factor(), cell_.scale > 0}};
}

Inequality RedBlueAnalysis::progress(const Rounding& rounding, int still_needed) const {
  return {"definition-2.2",
          1.0 * rounding.red / std::min(rounding.blue, still_needed),
          kAtMost,
          progress_factor(instance_, red_factor(), partition_.rounds) * cell_.guess / still_needed,
          cell_.scale > 0,
          Inequality::Assumes::Guess};
}

}  // namespace redblue::paper
