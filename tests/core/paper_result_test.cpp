// What a result of `paper` says of itself: its guarantee, what made it, and the run that it shows.
#include <numbers>

#include "paper_steps.h"
#include "support.h"

using namespace redblue;
using namespace redblue::paper;

namespace {

bool lost_because(const PaperRun& solved, const std::string& words) {
  const Guarantee& guarantee = solved.provenance.guarantee;
  return !guarantee.ratio && !guarantee.theorem.empty() && guarantee.remark.find(words) != std::string::npos;
}

int made_by(const PaperRun& solved, const std::string& source) {
  const auto part = std::ranges::find(solved.provenance.made_by, source, &Contribution::source);
  return part == solved.provenance.made_by.end() ? 0 : count(part->choices);
}

Options replaying(const Record& cell) {
  Options options = unhurried();
  options.replay = SweepCell{whole(cell, "guess"), number(cell, "scale")};
  return options;
}

}  // namespace

TEST_CASE("A result has a true ratio or a reason, and each choice in it has one source") {
  Random random(101);
  std::set<std::string> theorems;
  for (int trial = 0; trial < 60; ++trial) {
    const Problem problem =
        trial < 5 ? layered_circuit(random, Indices(2 + trial, 5), 2) : random_problem(random);
    const PaperRun solved(problem);
    const Guarantee& guarantee = solved.provenance.guarantee;
    theorems.insert(guarantee.theorem + (guarantee.ratio ? "" : ", uncertified"));
    if (guarantee.ratio) {
      REQUIRE(solved.best.cost() <= *guarantee.ratio * brute_force(problem));
      REQUIRE(guarantee.failure_chance < 1);
    } else {
      REQUIRE_FALSE(guarantee.remark.empty());
    }
    Solution chosen;
    for (const Contribution& part : solved.provenance.made_by) {
      if (part.source != "pruning") extend(chosen, part.choices);
    }
    std::ranges::sort(chosen);
    REQUIRE(chosen == solved.best.solution());
  }
  for (const char* theorem : {"Greedy Set Cover", "Theorem 1.3", "Theorem 1.3 with Section 1.1",
                              "Theorem 1.4", "Theorem 1.5, uncertified", "Theorem 5.4"}) {
    INFO(theorem);
    CHECK(theorems.contains(theorem));
  }
  CHECK_FALSE(theorems.contains("Theorem 1.5"));
}

TEST_CASE("Theorem 1.3's ratio is the proof's, and needs the published runs") {
  Random random(102);
  const RedBlue instance = dense_red_blue(random, 54, 16, 10);
  const PaperRun published(instance, traced(Constants::Published));
  // Â = 9.52, and there are four rounds.
  const double a = std::cbrt(4 * 54 * 4);
  const double progress = (a + 4.0 * 54 * 4 / 81) * 4 / (1 - 1 / std::numbers::e);
  CHECK(*published.provenance.guarantee.ratio == Approx(2 * (a + progress * (1 + std::log(10)))));
  CHECK(made_by(published, "free-sets") == count(published.best.solution()));
  CHECK(made_by(published, "pruning") == count(indices(steps_of(published.trace, "prune")[0], "dropped")));

  Options options = unhurried();
  options.replay = SweepCell{8, 0};
  const PaperRun replayed(instance, options);
  CHECK(lost_because(replayed, "replayed"));
  CHECK(made_by(replayed, "lp-rounding") == count(replayed.best.solution()));
}

TEST_CASE("A time limit that cuts the published runs takes the ratio away") {
  Random random(103);
  Options options;
  options.time_limit = 0;
  RedBlue two_sided = dense_red_blue(random, 12, 16, 12);
  two_sided.two_sided = true;
  for (const Problem& problem : std::vector<Problem>{dense_red_blue(random, 30, 20, 12), two_sided,
                                                     MinKUnion{3, 2, {{0}, {1, 2}, {0, 1}}},
                                                     layered_circuit(random, {8, 12, 12, 10}, 3)}) {
    const PaperRun hurried(problem, options);
    CHECK(lost_because(hurried, "The time ran out"));
    CHECK((made_by(hurried, "fallbacks") > 0) == (hurried.stat("timeoutFallbacks") > 0));
  }
}

TEST_CASE("A lift that is too large to solve takes Theorem 1.4's ratio away") {
  const auto triangles = [](int number) {
    Circuit circuit;
    circuit.variable_count = 3 * number;
    Indices edges(3 * number);
    for (int h = 0; h < 3 * number; ++h)
      edges[h] = circuit.add(Circuit::Op::Or, distinct({h, h - h % 3 + (h + 1) % 3}));
    circuit.output =
        circuit.add(Circuit::Op::And, {circuit.add(Circuit::Op::Or, {circuit.add(Circuit::Op::And, edges)})});
    return circuit;
  };
  CHECK(PaperRun(triangles(2)).provenance.guarantee.ratio);
  const PaperRun large(triangles(14));
  CHECK(lost_because(large, "too large to solve"));
  CHECK(made_by(large, "fallbacks") == large.best.cost());
}

TEST_CASE("Theorem 5.4 has the inner solver's ratio once for each round") {
  Random random(104);
  MinKUnion instance{30, 6, std::vector<Indices>(14)};
  for (Indices& set : instance.sets) set = random.sample(3, 30);
  Options options = traced(Constants::Published);
  options.inner = "best";
  const PaperRun exact(instance, options);
  CHECK(exact.provenance.guarantee.ratio == count(steps_of(exact.trace, "reduction")));
  CHECK(exact.provenance.guarantee.failure_chance > 0);
  CHECK(made_by(exact, "inner-solver") == 6);
  options.inner = "greedy";
  CHECK(lost_because(PaperRun(instance, options), "no proven ratio"));
}

TEST_CASE("A result says when Lemma 4.1 left it all to greedy Set Cover") {
  Random random(105);
  const PaperRun solved(layered_circuit(random, {3, 5, 5, 6, 6, 6}, 2), traced(Constants::Published));
  CHECK(made_by(solved, "greedy-covers") == solved.best.cost());
  CHECK_THAT(solved.provenance.made_by[0].remark, ContainsSubstring("all-zero"));
}

TEST_CASE("Of the cheapest runs, the one shown has the nearest guess, and then an LP") {
  Random random(106);
  int passed_over = 0;
  for (int trial = 0; trial < 12; ++trial) {
    const Problem problem = trial % 3 == 0 ? Problem(layered_circuit(random, {3, 5, 6, 8, 10, 12}, 2))
                                           : dense_red_blue(random, 12, 14, 6);
    const PaperRun solved(problem, traced());
    const Record sweep = steps_of(solved.trace, "sweep")[0];
    const Record shown = records(sweep, "cells")[whole(sweep, "shown")];
    const auto distance = [&](const Record& cell) {
      return std::abs(whole(cell, "guess") - solved.best.cost());
    };
    REQUIRE(PaperRun(problem, replaying(shown)).best.solution() == solved.best.solution());
    for (const Record& cell : records(sweep, "cells")) {
      if (!has_field(cell, "cost") || whole(cell, "cost") != solved.best.cost()) continue;
      REQUIRE(distance(cell) >= distance(shown));
      if (distance(cell) > distance(shown)) continue;
      const bool rounds = made_by(PaperRun(problem, replaying(cell)), "lp-rounding") > 0;
      REQUIRE((!rounds || made_by(solved, "lp-rounding") > 0));
      passed_over += !rounds && made_by(solved, "lp-rounding") > 0 ? 1 : 0;
    }
  }
  CHECK(passed_over > 0);
}

TEST_CASE("Two-sided error guesses the misses and solves Partial Red-Blue, beside the sets for missing") {
  Random random(107);
  RedBlue instance = dense_red_blue(random, 10, 12, 6);
  instance.two_sided = true;
  const PaperRun solved(instance, traced());
  std::map<int, std::string> routes;
  for (const Record& cell : records(steps_of(solved.trace, "sweep")[0], "cells")) {
    Options options = replaying(cell);
    options.trace = true;
    const PaperRun route(instance, options);
    const Record rewrite = steps_of(route.trace, "rewrite")[0];
    const int missed = has_field(rewrite, "missed") ? whole(rewrite, "missed") : -1;
    routes[missed] = word(rewrite, "reason");
    const RedBlue inner =
        std::get<RedBlue>(field<std::shared_ptr<const Instance>>(rewrite, "instance")->problem);
    CHECK(inner.required_blue() == 6 - std::max(missed, 0));
    CHECK(count(inner.sets) == (missed < 0 ? 16 : 10));
    CHECK(route.best.cost() >= solved.best.cost());
  }
  CHECK(
      routes ==
      std::map<int, std::string>{
          {-1, "two-sided"}, {0, "partial"}, {1, "partial"}, {2, "partial"}, {4, "partial"}, {6, "partial"}});

  // A link may name a run of Algorithm 1 itself.
  Options options = traced();
  options.replay = SweepCell{4, 0};
  CHECK(word(steps_of(PaperRun(instance, options).trace, "sweep")[0], "algorithm") == "algorithm-1");
}
