#include "paper/depth_four/lifted_rounding.h"

#include <algorithm>
#include <functional>

#include "paper/depth_four/buckets.h"
#include "paper/formulas.h"
#include "paper/indices.h"
#include "paper/layering/set_cover.h"

namespace redblue::paper {
namespace {

constexpr int kMostDraws = 8;

class Rounder {
 public:
  Rounder(const Depth4& instance, const LiftedPoint& point, RoundingConstants constants, Random& random,
          Run& run, Trace& trace)
      : instance_(instance),
        point_(point),
        constants_(constants),
        buckets_(make_buckets(instance, point, constants.opt, constants.a)),
        random_(random),
        run_(run),
        trace_(trace) {}

  PartialSolution round() {
    trace_.add("buckets", [&] { return describe_buckets(); });
    run_.tally(buckets_.first_case() ? "firstCaseRoundings" : "secondCaseRoundings");
    return buckets_.first_case() ? first_case() : second_case();
  }

 private:
  PartialSolution first_case() {
    const std::vector<char> in_j1 = flags_of(buckets_.j1, instance_.gates.size());
    Indices gates;
    int draws = 0;
    for (; gates.empty() && draws < kMostDraws; ++draws) {
      gates = filtered(buckets_.j0, [&](int j) { return !in_j1[j] && random_.chance(buckets_.x0); });
    }
    run_.tally("redraws", draws - 1);
    const bool fallback = gates.empty();
    if (fallback) {
      run_.tally("gateFallbacks");
      gates = {gate_of_largest_x(point_.base)};
    }
    trace_.add("first-case", [&]() -> Record {
      return {{"x0", buckets_.x0},
              {"gates", instance_.gates.nodes_at(gates)},
              {"draws", draws},
              {"fallback", fallback},
              field_of(analysis_.first_case(gates))};
    });

    std::map<double, Indices> s_beta;
    for (const auto& [triple, members] : buckets_.classes) {
      for (int j : gates) {
        const auto found = members.variables_of.find(j);
        if (found != members.variables_of.end()) extend(s_beta[triple.beta], found->second);
      }
    }
    Lottery lottery;
    for (const auto& [beta, variables] : s_beta) {
      for (int h : distinct(variables)) lottery.emplace_back(h, beta * constants_.sampling);
    }
    PartialSolution solution =
        draw_variables(gates, lottery, [&] { return analysis_.first_lottery(gates, lottery, !fallback); });
    if (fallback) solution.repairs = solution.variables;
    return solution;
  }

  PartialSolution second_case() {
    const auto size_in_p1 = [](const auto& entry) {
      return entry.second.in_p1 ? entry.second.variables_of.size() : 0;
    };
    const auto largest =
        std::max_element(buckets_.classes.begin(), buckets_.classes.end(),
                         [&](const auto& a, const auto& b) { return size_in_p1(a) < size_in_p1(b); });
    const Buckets::Triple triple = largest->first;
    Indices j2;
    std::vector<Indices> users(instance_.variables.size());
    for (const auto& [j, variables] : largest->second.variables_of) {
      j2.push_back(j);
      for (int h : variables) users[h].push_back(j);
    }
    const auto uses = [&](int h) { return count(users[h]); };
    const std::pair<double, Indices> s_tilde = heaviest_bucket(all_indices(count(users)), uses, uses);
    const auto conditioned_weight = [&](int h) {
      double sum = 0;
      for (int j : users[h]) sum += point_.joint(j, h) / point_.base.w[h];
      return sum;
    };
    const int h0 = *std::max_element(s_tilde.second.begin(), s_tilde.second.end(), [&](int a, int b) {
      return conditioned_weight(a) < conditioned_weight(b);
    });
    const Indices& gates = users[h0];
    trace_.add("second-case", [&]() -> Record {
      std::vector<double> weights;
      for (int h : s_tilde.second) weights.push_back(conditioned_weight(h));
      return {{"beta", triple.beta},
              {"gamma", triple.gamma},
              {"size", triple.size},
              {"j2", instance_.gates.nodes_at(j2)},
              {"backDegree", s_tilde.first},
              {"variable", instance_.variables.nodes[h0]},
              {"gates", instance_.gates.nodes_at(gates)},
              {"candidates", instance_.variables.nodes_at(s_tilde.second)},
              {"weights", weights},
              field_of(analysis_.second_case(triple, h0, gates))};
    });

    const double factor = 4 * triple.gamma * ln(instance_.red.size()) / (buckets_.x0 * triple.beta);
    Lottery lottery;
    for (int h : neighbours(instance_.red.inputs, neighbours(instance_.gates.inputs, gates))) {
      const double conditioned = point_.lift(h0).w[h] / point_.base.w[h0];
      if (conditioned > 0) lottery.emplace_back(h, conditioned * factor);
    }
    return draw_variables(gates, lottery, [&] { return analysis_.second_lottery(gates, lottery); });
  }

  // Draws until every red neighbour is covered, and covers greedily what the last draw misses.
  PartialSolution draw_variables(const Indices& gates, const Lottery& lottery,
                                 const std::function<Inequalities()>& proof) {
    const Indices reds = neighbours(instance_.gates.inputs, gates);
    Indices drawn;
    Indices repair;
    int draws = 0;
    do {
      drawn.clear();
      for (const auto& [h, probability] : lottery) {
        if (random_.chance(probability)) drawn.push_back(h);
      }
      drawn = distinct(std::move(drawn));
      repair = greedy_cover(instance_.red, reds, drawn);
    } while (++draws < kMostDraws && !repair.empty());
    run_.tally("redraws", draws - 1);
    if (!repair.empty()) run_.tally("coverRepairs");
    trace_.add("draw-variables", [&]() -> Record {
      Indices entered;
      std::vector<double> chances;
      for (const auto& [h, probability] : lottery) {
        entered.push_back(instance_.variables.nodes[h]);
        chances.push_back(std::min(1.0, probability));
      }
      return {{"entered", entered},
              {"chances", chances},
              {"drawn", instance_.variables.nodes_at(drawn)},
              {"draws", draws},
              {"repair", instance_.variables.nodes_at(repair)},
              field_of(proof())};
    });
    extend(drawn, repair);
    return {gates, drawn, repair};
  }

  Record describe_buckets() const {
    std::vector<Record> classes;
    for (const auto& [triple, members] : buckets_.classes) {
      Indices gates;
      for (const auto& [j, variables] : members.variables_of) gates.push_back(instance_.gates.nodes[j]);
      classes.push_back({{"beta", triple.beta},
                         {"gamma", triple.gamma},
                         {"size", triple.size},
                         {"gates", gates},
                         {"inP1", members.in_p1}});
    }
    return {{"x0", buckets_.x0},
            {"j0", instance_.gates.nodes_at(buckets_.j0)},
            {"j1", instance_.gates.nodes_at(buckets_.j1)},
            {"a", constants_.a},
            {"threshold", constants_.a * constants_.opt / buckets_.weight},
            {"classes", std::move(classes)},
            {"firstCase", buckets_.first_case()},
            {"weight", buckets_.weight},
            field_of(analysis_.bucketing())};
  }

  const Depth4& instance_;
  const LiftedPoint& point_;
  RoundingConstants constants_;
  Buckets buckets_;
  RoundingAnalysis analysis_{instance_, point_, buckets_, constants_};
  Random& random_;
  Run& run_;
  Trace& trace_;
};

}  // namespace

PartialSolution round_lifted_point(const Depth4& instance, const LiftedPoint& point,
                                   RoundingConstants constants, Random& random, Run& run, Trace& trace) {
  return Rounder(instance, point, constants, random, run, trace).round();
}

PartialSolution with_greedy_cover(const Depth4& instance, const Indices& gates) {
  return {gates, greedy_cover(instance.red, neighbours(instance.gates.inputs, gates))};
}

int gate_of_largest_x(const LpPoint& point) {
  return static_cast<int>(std::max_element(point.x.begin(), point.x.end()) - point.x.begin());
}

}  // namespace redblue::paper
