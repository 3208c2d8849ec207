// Every algorithm through the one entry, against brute force.
#include "solve.h"

#include "catch.h"

#include "algorithms.h"
#include "generate/generators.h"
#include "io/formats.h"
#include "model/adjacency.h"
#include "model/errors.h"
#include "model/evaluate.h"
#include "model/limits.h"
#include "model/prune.h"
#include "support.h"

namespace redblue {
namespace {

Result solve_with(const Instance& instance, const char* algorithm, bool trace = false) {
  Options options;
  options.algorithm = algorithm;
  options.time_limit = 600;
  options.trace = trace;
  return solve(instance, options);
}

}  // namespace

TEST_CASE("exact and best find the optimum, and no bound is above it") {
  Random random(1);
  for (int trial = 0; trial < 600; ++trial) {
    const Instance instance = with_default_names(random_problem(random));
    const int optimum = brute_force(instance.problem);
    INFO(write_text(instance));
    for (const char* algorithm : {"exact", "best"}) {
      const Result result = solve_with(instance, algorithm);
      REQUIRE(result.status == Status::Optimal);
      REQUIRE(result.cost == optimum);
    }
    for (const char* algorithm : {"greedy", "low-degree"}) {
      if (algorithm[0] == 'l' && !std::holds_alternative<RedBlue>(instance.problem)) continue;
      const Result result = solve_with(instance, algorithm);
      REQUIRE(result.lower_bound <= optimum);
      REQUIRE(result.cost >= optimum);
      REQUIRE(evaluate(instance.problem, result.solution).feasible);
    }
  }
}

TEST_CASE("best agrees with exact on every family") {
  for (const GeneratorInfo& generator : generators()) {
    for (std::uint32_t seed = 1; seed <= 3; ++seed) {
      INFO(generator.family << " " << seed);
      const Instance instance = generate(generator.family, {}, seed);
      const Result best = solve_with(instance, "best");
      REQUIRE(best.status == Status::Optimal);
      REQUIRE(best.cost == solve_with(instance, "exact").cost);
    }
  }
}

TEST_CASE("greedy falls into its trap, and low-degree does not") {
  const Instance trap = generate("greedy-trap", {{"sets", 60}}, 1);
  CHECK(solve_with(trap, "greedy").cost == 30);
  CHECK(solve_with(trap, "low-degree").cost == 2);
}

TEST_CASE("tracing changes no answer, and a trace runs from start to finish") {
  const Instance instance = generate("uniform", {}, 4);
  for (const AlgorithmInfo& algorithm : algorithms()) {
    INFO(algorithm.name);
    const Result plain = solve_with(instance, algorithm.name);
    const Result traced = solve_with(instance, algorithm.name, true);
    CHECK(plain.trace.steps().empty());
    CHECK(plain.solution == traced.solution);
    REQUIRE(traced.trace.steps().size() > 2);
    CHECK(traced.trace.steps().front().kind == "start");
    CHECK(traced.trace.steps().back().kind == "finish");
  }
}

TEST_CASE("a long trace is capped, and still closes") {
  const Result result = solve_with(generate("greedy-trap", {{"sets", 5000}}, 1), "greedy", true);
  CHECK(count(result.trace.steps()) == limits::kTraceSteps + 1);
  CHECK(result.trace.omitted() == 2501 - limits::kTraceSteps);
  CHECK(result.trace.steps().back().kind == "finish");
}

TEST_CASE("the observer hears of ever better answers, ending with the result") {
  const Instance instance = generate("greedy-trap", {}, 1);
  Indices costs;
  const Result result = solve(instance, {}, [&](const Progress& progress) {
    if (progress.solution) costs.push_back(evaluate(instance.problem, *progress.solution).cost);
  });
  CHECK(costs == Indices{8, result.cost});
}

TEST_CASE("with no time at all, best and exact still answer, and say that they were stopped") {
  Options options;
  options.time_limit = 1e-9;
  options.algorithm = GENERATE("best", "exact");
  const Result result = solve(generate("uniform", {{"sets", 200}, {"red", 100}, {"blue", 50}}, 1), options);
  CHECK(result.status == Status::Feasible);
  CHECK(result.stopped_early);
}

TEST_CASE("an infeasible instance is explained by name") {
  const auto reason = [](const char* text) { return solve(read_text(text)).reason; };
  CHECK(reason("red: r\nblue: a b\nS: a r") == "blue element \"b\" is in no set");
  CHECK_THAT(reason("red: r\nblue: a b\ncover: 2\nS: a"), ContainsSubstring("only 1 blue element"));
  CHECK_THAT(reason("k: 2\nS: a"), ContainsSubstring("has 1 set"));
  CHECK_THAT(reason("out = a & g\ng = atleast(3, a, b)"), ContainsSubstring("gate \"g\" needs 3"));
}

TEST_CASE("an instance that a program has built wrongly is refused") {
  CHECK_THROWS_AS(solve(with_default_names(MinKUnion{1, 1, {{1}}})), InputError);
  CHECK_THROWS_AS(solve(with_default_names(Circuit{1, {{Circuit::Op::And, {1}, 0}}, 1})), InputError);
  CHECK_THROWS_AS(solve(Instance{RedBlue{1, 0, {}, {}, false}, {}, {}, {}}), InputError);
}

TEST_CASE("a wrong answer or bound does not get past the incumbent") {
  const Problem problem = read_text("out = a & b").problem;
  Incumbent best(problem);
  CHECK_THROWS(best.offer({0}));
  CHECK_THROWS(best.offer({0, 1, 1}));
  CHECK(best.offer({1, 0}));
  CHECK_THROWS(best.raise_bound(3, "lp"));
}

TEST_CASE("after pruning, nothing more can go") {
  Random random(2);
  for (int trial = 0; trial < 500; ++trial) {
    const Problem problem =
        trial % 2 == 0 ? Problem(random_red_blue(random)) : Problem(random_circuit(random));
    const Solution kept = prune(problem, all_indices(choice_count(problem)));
    const Evaluation pruned = evaluate(problem, kept);
    REQUIRE(pruned.feasible);
    for (const int choice : kept) {
      Solution fewer = kept;
      std::erase(fewer, choice);
      const Evaluation without = evaluate(problem, fewer);
      REQUIRE((!without.feasible || without.cost > pruned.cost));
    }
  }
}

}  // namespace redblue
