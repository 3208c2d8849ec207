// The parts of `best` one by one, as the whole would solve a small instance before most of them start.
#include <fstream>
#include "catch.h"

#include "generate/generators.h"
#include "io/formats.h"
#include "model/evaluate.h"
#include "model/reductions.h"
#include "random_questions.h"
#include "search/bounds/branch_and_bound.h"
#include "search/bounds/lp_bound.h"
#include "search/local/local_search.h"
#include "search/presolve/presolve.h"
#include "solve.h"
#include "support.h"

namespace redblue {
namespace {

Presolved presolved(const Problem& problem) {
  Run run({});
  return presolve(as_circuit(problem), run);
}

// Also checks that the part's answer satisfies it, at the cost that it claims.
Cost checked_cost(const Part& part) {
  REQUIRE(evaluate(part.circuit(), part.best).feasible);
  Cost cost = 0;
  for (const int variable : part.best) cost += part.weight[variable];
  REQUIRE(cost == part.cost);
  return cost;
}

// Brute force over the part's variables, at their weights.
Cost weighted_optimum(const Part& part) {
  Cost optimum = part.cost;
  for (unsigned choice = 0; choice < 1U << count(part.weight); ++choice) {
    Indices variables;
    Cost cost = 0;
    for (int variable = 0; variable < count(part.weight) && cost < optimum; ++variable) {
      if (((choice >> variable) & 1) == 0) continue;
      variables.push_back(variable);
      cost += part.weight[variable];
    }
    if (cost < optimum && node_values(part.circuit(), variables)[part.circuit().output]) optimum = cost;
  }
  return optimum;
}

// Small enough for brute force, but not so small that presolve solves it.
Problem stubborn_problem(int trial) {
  const auto seed = static_cast<std::uint32_t>(trial);
  if (trial % 5 == 0) return generate("hypergraph", {{"sets", 14}, {"elements", 10}, {"k", 5}}, seed).problem;
  if (trial % 5 == 1) {
    Circuit circuit = std::get<Circuit>(
        generate("circuit", {{"variables", 10}, {"depth", 2 + trial % 4}, {"fan-in", 3}}, seed).problem);
    for (std::size_t gate = 0; gate < circuit.gates.size(); gate += 4)
      circuit.gates[gate] = {Circuit::Op::AtLeast, circuit.gates[gate].inputs, 2};
    return circuit;
  }
  RedBlue instance = std::get<RedBlue>(
      generate("uniform", {{"sets", 12}, {"red", 9}, {"blue", 5}, {"red-per-set", 2}}, seed).problem);
  if (trial % 5 == 2) instance.cover = 3;
  instance.two_sided = trial % 5 == 3;
  return instance;
}

// Calls check(part, optimum) on a fresh copy of each part, for each of `methods`.
template <class Check>
void on_stubborn_parts(int methods, Check check) {
  int seen = 0;
  for (int trial = 0; trial < 200; ++trial) {
    INFO("trial " << trial);
    Problem problem = stubborn_problem(trial);
    Random random(trial);
    if (trial % 3 == 0) give_weights(problem, random);
    for (const WeightedCircuit& reduced : presolved(problem).parts) {
      const Cost optimum = weighted_optimum(Part(reduced));
      seen += Part(reduced).cost > optimum;
      for (int method = 0; method < methods; ++method) {
        INFO("method " << method);
        Part part(reduced);
        check(part, optimum, method);
      }
    }
  }
  REQUIRE(seen > 50);
}

}  // namespace

TEST_CASE("presolve keeps the optimum, and its answers map back") {
  Random random(3);
  for (int trial = 0; trial < 1500; ++trial) {
    const Problem problem = trial < 1400 ? random_problem(random) : stubborn_problem(trial);
    INFO(write_text(with_default_names(problem)));
    const Presolved result = presolved(problem);
    Indices variables = result.forced;
    for (const WeightedCircuit& reduced : result.parts) {
      Part part(reduced);
      branch_and_bound(part, disjoint_cuts(part), Aim::Optimum)->advance(1'000'000'000);
      for (const int variable : part.best)
        variables.insert(variables.end(), reduced.members[variable].begin(), reduced.members[variable].end());
    }
    REQUIRE(evaluate(as_circuit(problem), variables).feasible);
    REQUIRE(count(variables) == brute_force(problem));
  }
}

TEST_CASE("presolve finds forced, dominated and equal things, and independent parts") {
  const auto of = [](const char* text) { return presolved(read_text(text).problem); };
  CHECK(of("red: a b c\nblue: x\nS: x a b\nT: x a b c").forced == Indices{0, 1});
  CHECK(of("out = (a | b) & (a | b | c) & (a | c)").forced == Indices{0});

  const Presolved two = of("out = atleast(2, a & a2 & b, b & c, c & a & a2) & (p | q) & (q | r) & (r | p)");
  REQUIRE(two.parts.size() == 2);
  CHECK(two.parts[0].members[0] == Indices{0, 1});
}

TEST_CASE("a part is refused unless it keeps its guarantee") {
  using Op = Circuit::Op;
  const auto part_of = [](Circuit circuit) { return Part(ungrouped(std::move(circuit))); };
  CHECK(part_of({2, {{Op::Or, {0, 1}}}, 2}).cost == 1);
  CHECK_THROWS(part_of({1, {}, 0}));
  CHECK_THROWS(part_of({3, {{Op::Or, {0, 1}}}, 3}));
  CHECK_THROWS(part_of({2, {{Op::Or, {1, 0}}}, 2}));
  CHECK_THROWS(part_of({2, {{Op::And, {0, 0, 1}}}, 2}));
  CHECK_THROWS(part_of({2, {{Op::AtLeast, {0, 1}, 2}}, 2}));
}

TEST_CASE("a variable that stands alone under the output is forced, and is no part") {
  const Presolved split = only_split(as_circuit(read_text("out = a & (b | c)").problem));
  CHECK(split.forced == Indices{0});
  CHECK(split.parts.size() == 1);
  CHECK(only_split(as_circuit(read_text("out = a").problem)).parts.empty());
}

TEST_CASE("best proves the optimum where presolve leaves a variable alone under the output") {
  const auto [name, optimum] = GENERATE(std::pair("sparse-graph", 208), std::pair("small-circuit", 10));
  std::ifstream file(std::string("tests/core/fixtures/") + name + ".json");
  Options options;
  options.time_limit = 600;
  const Result result = solve(read_json(std::string(std::istreambuf_iterator<char>(file), {})), options);
  CHECK(result.cost == optimum);
  CHECK(result.lower_bound == optimum);
}

TEST_CASE("each exact search and each bound agrees with brute force") {
  on_stubborn_parts(5, [](Part& part, Cost optimum, int method) {
    Run run({});
    if (method == 4) {
      lp_bound(part, run)->advance(1'000'000'000);
      // The margin for rounding errors grows with the largest weight.
      REQUIRE((part.bound > 0 || *std::max_element(part.weight.begin(), part.weight.end()) > 100'000'000));
      REQUIRE(part.bound <= optimum);
      return;
    }
    if (method >= 2 && !part.cover) return;
    const Aim aim = method % 2 == 0 ? Aim::Optimum : Aim::NextBound;
    const auto search = branch_and_bound(part, method < 2 ? disjoint_cuts(part) : cost_sharing(part), aim);
    while (search->advance(1) > 0) REQUIRE(part.bound <= optimum);
    REQUIRE(part.bound + (aim == Aim::Optimum ? 0 : 1 + part.bound / 50) >= checked_cost(part));
  });
}

TEST_CASE("each local search keeps its costs right, and nearly always finds the optimum") {
  const std::vector<decltype(&annealing)> searches{annealing, flipping, rebuilding, weighting, swapping};
  Indices misses(searches.size());
  on_stubborn_parts(count(searches), [&](Part& part, Cost optimum, int method) {
    if (method >= 2 && !part.cover) return;
    part.prove(optimum, "lp");
    const auto search = searches[method](part, Random(7));
    for (int turn = 0; turn < 100 && !part.solved(); ++turn) search->advance(2000);
    misses[method] += checked_cost(part) > optimum;
  });
  for (const int missed : misses) CHECK(missed <= 10);
}

}  // namespace redblue
