#include <cmath>
#include <map>
#include "catch.h"

#include "lp/circuit_program.h"
#include "lp/simplex.h"
#include "model/errors.h"
#include "model/reductions.h"
#include "paper/relaxations/gap_weights.h"
#include "paper/relaxations/ladder.h"
#include "support.h"

namespace redblue {
namespace {

using RungState = paper::Rung::State;

// With no ceiling, so that nothing but the relaxations keeps the values below the optimum.
paper::Rungs climbed(const Problem& problem, int cut_rounds) {
  Options options;
  options.time_limit = 3600;
  Run run(options);
  return paper::climb_ladder(as_circuit(problem), {false, cut_rounds, std::nullopt}, run);
}

double lp_value(const LinearModel& model) {
  Run run{Options{}};
  Simplex simplex(model);
  REQUIRE(simplex.solve(run, Simplex::Method::Dual) == LpStatus::Optimal);
  return simplex.objective();
}

// Sherali–Adams as it is defined, with every row written out and nothing fixed.
LinearModel whole_lift(LinearModel plain) {
  const int n = count(plain.columns);
  for (int v = 0; v < n; ++v) {
    plain.at_least({{v, 1}}, 0);
    plain.at_least({{v, -1}}, -1);
  }
  LinearModel lift{false, plain.columns, {}};
  lift.columns.resize(n + n * n);
  const auto pair = [n](int u, int v) { return u == v ? u : n + std::min(u, v) * n + std::max(u, v); };
  const auto add = [&](const std::map<int, double>& sum, double lower) {
    lift.at_least({}, lower);
    for (const auto& [column, coefficient] : sum) lift.rows.back().terms.push_back({column, coefficient});
  };
  for (const LinearModel::Row& row : plain.rows) {
    for (int v = 0; v < n; ++v) {
      std::map<int, double> with{{v, -row.lower}};
      std::map<int, double> without{{v, row.lower}};
      for (const auto [u, coefficient] : row.terms) {
        with[pair(u, v)] += coefficient;
        without[u] += coefficient;
        without[pair(u, v)] -= coefficient;
      }
      add(with, 0);
      add(without, row.lower);
    }
  }
  return lift;
}

// Vertex Cover on the complete graph, whose optimum is n − 1.
Circuit complete_graph_cover(int n) {
  Circuit circuit{n, {}, 0};
  Indices edges;
  for (int u = 0; u < n; ++u) {
    for (int v = 0; v < u; ++v) edges.push_back(circuit.add(Circuit::Op::Or, {u, v}));
  }
  circuit.output = circuit.add(Circuit::Op::And, edges);
  return circuit;
}

TEST_CASE("ladder: the rungs are the relaxations as defined, in order below the optimum") {
  int lifts_that_gain = 0;
  for (std::uint32_t seed = 1; seed <= 120; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = random_problem(random);
    const auto [plain, lifted, sdp] = climbed(problem, 3);
    const LinearModel model = circuit_program(as_circuit(problem));
    CHECK(plain.bound == Approx(lp_value(model)).margin(1e-6));
    if (count(model.columns) <= 20) CHECK(lifted.bound == Approx(lp_value(whole_lift(model))).margin(1e-5));
    CHECK(lifted.state == RungState::Solved);
    CHECK(plain.bound <= lifted.bound);
    CHECK(lifted.bound <= sdp.bound);
    CHECK(sdp.bound <= brute_force(problem));
    lifts_that_gain += lifted.bound > plain.bound + 0.01;
  }
  CHECK(lifts_that_gain >= 10);
}

TEST_CASE("ladder: on a complete graph the lift gives 2n/3, and the SDP n - 1") {
  const auto [plain, lifted, sdp] = climbed(complete_graph_cover(6), 100);
  CHECK(plain.bound == Approx(3));
  CHECK(lifted.bound == Approx(4));
  CHECK(sdp.bound == Approx(5).margin(1e-3));
  CHECK(sdp.bound <= 5);
}

TEST_CASE("ladder: the cuts have converged only if no negative eigenvalue is left") {
  CHECK(climbed(complete_graph_cover(2), 0)[2].state == RungState::Solved);
  CHECK(climbed(complete_graph_cover(6), 0)[2].state == RungState::Unconverged);
}

TEST_CASE("ladder: a bound stands when the time runs out") {
  Options options;
  options.time_limit = 3600;
  Run run(options);
  std::optional<Run::TimeSlice> no_time;
  const auto stop_in_the_lift = [&](const paper::Rungs& rungs) {
    if (rungs[1].state == RungState::Working && !no_time) no_time.emplace(run, 0);
  };
  const auto [plain, lifted, sdp] = paper::climb_ladder(complete_graph_cover(6), {}, run, stop_in_the_lift);
  CHECK(plain.state == RungState::Solved);
  CHECK(lifted.state == RungState::OutOfTime);
  CHECK(sdp.state == RungState::OutOfTime);
  CHECK(lifted.bound == Approx(3));
  CHECK(run.warnings() == std::vector<std::string>{"The time ran out before Sherali–Adams was solved."});
}

TEST_CASE("ladder: the gap instance's weights follow Section 7") {
  // With ε = 0.2, the exponent is 1 − (4 + i)ε/4 up to i = 2/ε − 3 = 7, and then falls by a factor (2 − ε)/2.
  const paper::GapWeights weights = paper::gap_weights(0.2, 31);
  REQUIRE(weights.graphs.size() == 15);
  for (int i = 1; i <= 15; ++i) {
    const paper::GapWeights::Graph& graph = weights.graphs[i - 1];
    CHECK(graph.edges == (i == 1 ? weights.optimum : weights.graphs[i - 2].vertices));
    CHECK(graph.vertices == Approx(i <= 7 ? 1 - (4 + i) * 0.05 : 0.45 * std::pow(0.9, i - 7)));
    CHECK(graph.limited_by_sdp == (i <= 7));
  }
  CHECK(weights.optimum == Approx(0.8));
  CHECK(weights.depth_for_claim == 31);
  CHECK(weights.gap >= 0.6);
  CHECK(paper::gap_weights(0.2, 29).gap < 0.6);
  CHECK(!paper::gap_weights(0.5, 5).depth_for_claim);
  CHECK_THROWS_AS(paper::gap_weights(0.2, 4), InputError);
  CHECK_THROWS_AS(paper::gap_weights(0, 5), InputError);
}

}  // namespace
}  // namespace redblue
