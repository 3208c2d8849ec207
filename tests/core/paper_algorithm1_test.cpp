// Algorithm 1's steps, worked out again from the instance and held to Section 3.
#include <numbers>

#include "paper/red_blue/algorithm1.h"
#include "paper/red_blue/analysis.h"
#include "paper_steps.h"
#include "solve.h"

using namespace redblue;
using namespace redblue::paper;

namespace {

Solution optimal_sets(const RedBlue& instance) {
  Options options = unhurried();
  options.algorithm = "best";
  const Result result = solve(with_default_names(instance), options);
  REQUIRE(result.status == Status::Optimal);
  return result.solution;
}

Trace algorithm1_steps(const RedBlue& instance, int guess, int n0) {
  Run run(unhurried());
  Trace trace(true);
  REQUIRE(algorithm1_sweep(instance, run).run({guess, 1.0 * n0}, trace));
  return trace;
}

// Follows one run, and requires that each step comes from those before it.
class Follower {
 public:
  Follower(const RedBlue& instance, int guess, std::map<std::string, int>& seen)
      : instance_(instance), guess_(guess), seen_(seen), covered_(instance.blue_count) {}

  void follow(const Step& step) {
    if (step.kind == "degree-classes") classes(step.fields);
    if (step.kind == "local-lp") lp(step.fields);
    if (step.kind == "rounding-decision") decision(step.fields);
    if (step.kind == "partial-draws") draws(step.fields);
    if (step.kind == "take-sets") take(step.fields);
  }

 private:
  void classes(const Record& step) const {
    Indices placed = indices(step, "freeSets");
    for (const Record& part : records(step, "classes")) extend(placed, indices(part, "sets"));
    REQUIRE(distinct(placed) == filtered(all_indices(count(instance_.sets)),
                                         [&](int set) { return count(instance_.sets[set].red) <= guess_; }));
  }

  void lp(const Record& step) {
    const std::map<std::string, int> rows = require_feasible_lp(step);
    double value = 0;
    int blue = 0;
    for (const Record& column : records(step, "lpColumns")) {
      value += number(column, "objective") * number(column, "value");
      if (word(column, "symbol") != "z") continue;
      REQUIRE_FALSE(covered_[whole(column, "index")]);
      ++blue;
    }
    REQUIRE(value == Approx(number(step, "value")).margin(1e-4));
    REQUIRE(number(records(step, "lpRows")[0], "bound") == guess_);
    REQUIRE((rows.at("2") == 1 && rows.at("3") == blue && rows.at("4") >= count(indices(step, "sets"))));
    neighbourhood_ = indices(step, "sets");
    potential_ = number(step, "expectedRed") - number(step, "lambda") * number(step, "expectedBlue");
    REQUIRE((potential_ < 0 && potential_ > -1e-3));
    rounded_.clear();
  }

  void decision(const Record& step) {
    const double x = number(step, "x");
    const double if_taken = number(step, "ifTaken");
    const double if_left = number(step, "ifLeft");
    REQUIRE(x * if_taken + (1 - x) * if_left == Approx(potential_).margin(1e-6));
    potential_ = flag(step, "taken") ? if_taken : if_left;
    REQUIRE(potential_ <= std::min(if_taken, if_left) + 1e-9);
    if (flag(step, "taken")) rounded_.push_back(whole(step, "set"));
    if (!has_field(step, "redChances")) return;
    for (const char* choice : {"ifTaken", "ifLeft"}) {
      double sum = 0;
      for (const Record& red : records(step, "redChances")) sum += number(red, choice);
      for (const Record& blue : records(step, "blueChances"))
        sum -= number(step, "lambda") * number(blue, choice);
      REQUIRE(sum == Approx(number(step, choice)).margin(1e-6));
    }
    if (x < 1) ++seen_["a worked expectation"];
  }

  void draws(const Record& step) {
    const int uncovered = instance_.blue_count - count(indices_of(covered_));
    REQUIRE(whole(step, "draws") >= uncovered);
    if (indices(step, "sets") != rounded_) ++seen_["a draw that wins"];
    rounded_ = indices(step, "sets");
  }

  void take(const Record& step) {
    const Indices sets = indices(step, "sets");
    if (word(step, "reason") == "rounding") {
      REQUIRE(std::ranges::includes(rounded_, sets));
      if (rounded_ != neighbourhood_) ++seen_["a set left out"];
    }
    for (int set : sets) {
      for (int blue : instance_.sets[set].blue) covered_[blue] = 1;
    }
  }

  const RedBlue& instance_;
  int guess_;
  std::map<std::string, int>& seen_;
  std::vector<char> covered_;
  Indices neighbourhood_;
  Indices rounded_;
  double potential_ = 0;
};

}  // namespace

TEST_CASE(
    "Section 3's inequalities hold with the optimum as the guess, and each step follows from the last") {
  Random random(71);
  std::set<std::string> proven;
  std::map<std::string, int> seen;
  for (int trial = 0; trial < 30; ++trial) {
    RedBlue instance = dense_red_blue(random, 24, 20, 12);
    if (trial % 3 > 0) instance.cover = random.between(3, 9);
    const Solution optimum = optimal_sets(instance);
    const int guess = evaluate(instance, optimum).cost;
    const int n0 = random.between(0, 9);
    const Trace trace = algorithm1_steps(instance, guess, n0);
    require_proofs(trace, proven);
    Follower follower(instance, guess, seen);
    for (const Step& step : trace.steps()) follower.follow(step);

    const DegreePartition partition =
        partition_by_red_degree(instance, sets_of_red(instance), all_indices(24), n0);
    for (const Inequality& lemma :
         RedBlueAnalysis(instance, partition, {guess, 1.0 * n0}).back_degrees(optimum))
      REQUIRE(lemma.held());
  }
  CHECK(proven == std::set<std::string>{"lemma-3.1-aside", "lemma-3.1-degree", "lemma-3.2", "inequality-5",
                                        "expected-blue", "expected-red", "definition-2.2", "appendix-a"});
  for (const char* event : {"a worked expectation", "a draw that wins", "a set left out"}) {
    INFO(event);
    CHECK(seen[event] > 0);
  }
}

TEST_CASE(
    "Section 3's inequalities have the paper's two sides, and (5) fails for a guess below the optimum") {
  // Six sets, each with a blue element and two red ones of its own. So r_α = 1, in two rounds.
  RedBlue instance{12, 6, {}, std::nullopt, false};
  for (int set = 0; set < 6; ++set) instance.sets.push_back({{2 * set, 2 * set + 1}, {set}});
  const Trace trace = algorithm1_steps(instance, 12, 1);
  const auto sides = [](const Record& step, const char* name, double left, double right) {
    INFO(name);
    CHECK(number(inequality(step, name), "left") == Approx(left));
    CHECK(number(inequality(step, name), "right") == Approx(right));
  };
  const double share = 1 - 1 / std::numbers::e;
  const double red_factor = 1 / 12.0 + 4 * 6 * 2 * 12 * 12;
  sides(steps_of(trace, "degree-classes")[0], "lemma-3.1-degree", 1, 2 * 6 * 2);
  sides(steps_of(trace, "local-lp")[0], "inequality-5", 1, 6.0 / (12 * 2));
  sides(steps_of(trace, "local-lp")[0], "expected-blue", 1, share);
  sides(steps_of(trace, "local-lp")[0], "expected-red", 2, red_factor);
  sides(steps_of(trace, "take-sets")[0], "definition-2.2", 2, red_factor * 2 / share * 12 / 6);
  sides(steps_of(trace, "take-sets")[5], "lemma-3.2", 1, 6.0 / 12);

  const Trace low = algorithm1_steps(instance, 2, 0);
  const Record fifth = inequality(steps_of(low, "local-lp")[0], "inequality-5");
  CHECK((!flag(fifth, "held") && word(fifth, "assumes") == "guess"));
  CHECK_FALSE(flag(inequality(steps_of(low, "degree-classes")[0], "lemma-3.1-degree"), "hypothesesHold"));
}

TEST_CASE("Lemma 3.1 first sets aside its share of the most shared red elements") {
  Random random(72);
  for (int trial = 0; trial < 20; ++trial) {
    const RedBlue instance = dense_red_blue(random, 30, 20, 10);
    const Adjacency holders = sets_of_red(instance);
    const int n0 = random.between(4, 30);
    const DegreePartition partition = partition_by_red_degree(instance, holders, all_indices(30), n0);
    Indices aside;
    Indices kept;
    for (int red = 0; red < 20; ++red)
      (partition.aside_in[red] == 0 ? aside : kept).push_back(holders.degree(red));
    REQUIRE(count(aside) == n0 / partition.rounds);
    REQUIRE(std::ranges::min(aside) >= std::ranges::max(kept));
  }
}

TEST_CASE("The published n0 is the guess times the cube root of 4m log n") {
  Random random(73);
  const RedBlue instance = dense_red_blue(random, 54, 16, 10);
  const PaperRun published(instance, traced(Constants::Published));
  std::vector<double> scales;
  for (const Record& cell : records(steps_of(published.trace, "sweep")[0], "cells"))
    scales.push_back(number(cell, "scale"));
  std::ranges::sort(scales);
  // (4 · 54 · 4)^(1/3) = 9.52
  CHECK(scales == std::vector<double>{9, 19, 38, 76, 152});
}

TEST_CASE("Appendix A draws each set with its x, and counts only the blue elements still needed") {
  // Set 0 pays 1 for 1 blue element, and set 1 pays 2 for 4.
  const std::vector<Indices> red{{0}, {1, 2}};
  const std::vector<Indices> blue{{0}, {1, 2, 3, 4}};
  const Neighbourhood local{{0, 1},
                            all_indices(3),
                            all_indices(5),
                            Adjacency(2, [&](int j) { return red[j]; }),
                            Adjacency(2, [&](int j) { return blue[j]; })};
  const std::vector<double> x{0.2, 0.7};
  const LocalRounding rounding(local, x, std::vector<char>(3));
  Random random(74);
  Indices drawn(2);
  for (int draw = 0; draw < 1000; ++draw) {
    for (int j : rounding.drawn(random).chosen) ++drawn[j];
  }
  CHECK(drawn[0] == Approx(200).margin(50));
  CHECK(drawn[1] == Approx(700).margin(50));
  const Rounding both{{0, 1}, 3, 5};
  CHECK(best_of_draws(rounding, both, 200, 1, random).chosen == Indices{0});
  CHECK(best_of_draws(rounding, both, 200, 4, random).chosen == Indices{1});
}
