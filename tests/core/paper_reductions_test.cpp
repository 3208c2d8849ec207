// The steps of Lemma 4.1 and of Section 5, worked out again and held to their proofs.
#include <numeric>

#include "io/formats.h"
#include "paper/any_depth/depth_recursion.h"
#include "paper/layering/set_cover.h"
#include "paper_steps.h"
#include "support.h"

using namespace redblue;
using namespace redblue::paper;

namespace {

// Rows (6) to (8), from the circuit's own wires.
void require_basic_rows(const Circuit& circuit, const Record& step) {
  std::map<std::string, std::map<int, double>> point;
  for (const Record& column : records(step, "lpColumns"))
    point[word(column, "symbol")][whole(column, "index")] = number(column, "value");
  const auto inputs = [&](int node) { return circuit.gates[node - circuit.variable_count].inputs; };
  const auto weight = [&](const Indices& variables) {
    return std::accumulate(variables.begin(), variables.end(), 0.0,
                           [&](double sum, int h) { return sum + point["w"][h]; });
  };
  REQUIRE(weight(all_indices(circuit.variable_count)) <= whole(step, "guess") + 1e-4);
  for (const auto& [gate, x] : point["x"]) {
    for (int need : inputs(gate))
      REQUIRE((x <= point["y"][need] + 1e-4 && point["y"][need] <= weight(inputs(need)) + 1e-4));
  }
}

// Follows the outermost level of a run of depth 6.
void require_rounds(const Circuit& circuit, const Trace& trace, double tau, std::set<std::string>& seen) {
  const std::vector<Record> points = steps_of(trace, "cutting-lp");
  const std::vector<Record> answers = steps_of(trace, "oracle-answer");
  const std::vector<Record> cuts = steps_of(trace, "cut");
  Indices costs;
  for (int round = 0; round < count(points); ++round) {
    REQUIRE(require_feasible_lp(points[round])["10"] == round);
    require_basic_rows(circuit, points[round]);
    Indices high;
    Indices low;
    for (const Record& column : records(points[round], "lpColumns")) {
      if (word(column, "symbol") == "x")
        (number(column, "value") >= 1 / tau - 1e-5 ? high : low).push_back(whole(column, "index"));
    }
    REQUIRE(indices(points[round], "high") == high);
    REQUIRE(indices(steps_of(trace, "recurse")[round], "given") == high);
    if (!high.empty()) seen.insert("V+");
    REQUIRE(flag(answers[round], "accepted") == (count(indices(answers[round], "gates")) <= tau));
    costs.push_back(whole(answers[round], "cost"));
    if (round == count(cuts)) break;
    REQUIRE(indices(cuts[round], "gates") == low);
    REQUIRE(whole(cuts[round], "least") == std::floor(tau / std::cbrt(whole(points[round], "size"))) + 1);
  }
  // The oracle stops at the first guess that succeeds, which is below twice the size of its answer.
  const std::vector<Record> guesses = steps_of(trace, "discard-gates");
  REQUIRE(whole(guesses.at(1), "guess") < 2 * count(indices(answers[0], "gates")));
  const Record end = steps_of(trace, "cuts-end")[0];
  REQUIRE(costs[whole(end, "round") - 1] == std::ranges::min(costs));
  seen.insert(word(end, "reason"));
}

}  // namespace

TEST_CASE("Lemma 4.1 rounds, tests and cuts as printed, and its inequalities hold") {
  Random random(91);
  std::set<std::string> proven;
  std::set<std::string> seen;
  for (int trial = 0; trial < 6; ++trial) {
    const Circuit circuit = layered_circuit(random, {6, 10, 12, 12, 10, 8}, 2);
    const Layers layers = *restricted(layers_of(circuit, 6), 6, {}, {});
    const int optimum = brute_force(circuit);
    Run run(unhurried());
    const Sweep sweep = recursion_sweep(layers, run);
    for (double tau : {1.0, 2.0, 4.0, sweep.cells[0].at.scale}) {
      Trace trace(true);
      REQUIRE(sweep.run({optimum, tau}, trace));
      require_proofs(trace, proven);
      require_rounds(circuit, trace, tau, seen);
    }
  }
  CHECK((seen.contains("V+") && seen.contains("accepted")));
  for (const char* name : {"accept", "high-cover", "oracle-cover", "low-weight"}) {
    INFO(name);
    CHECK(proven.contains(std::string("lemma-4.1-") + name));
  }
}

TEST_CASE("On a small circuit of depth 6, a cut (10) turns an answer of 3 into the optimum") {
  const Problem circuit = read_text(R"(
    variables: x1 x2 x3 x4 x5
    output: g16
    g1 = x1 | x3
    g2 = or(x4)
    g3 = or(x5)
    g4 = x2 | x3
    g5 = or(x2)
    g6 = g1 & g3 & g5
    g7 = g3 & g5
    g8 = g1 & g4
    g9 = g1 & g2 & g4
    g10 = g6 | g7 | g8
    g11 = g6 | g9
    g12 = g10 & g11
    g13 = and(g11)
    g14 = g12 | g13
    g15 = or(g12)
    g16 = g14 & g15)")
                              .problem;
  REQUIRE(brute_force(circuit) == 2);
  Options options = traced();
  options.replay = SweepCell{2, 1};
  const PaperRun solved(circuit, options);
  const std::vector<Record> answers = steps_of(solved.trace, "oracle-answer");
  REQUIRE((count(answers) == 2 && solved.stat("cuts") == 1));
  CHECK((whole(answers[0], "cost") == 3 && !flag(answers[0], "accepted")));
  CHECK((whole(answers[1], "cost") == 2 && flag(answers[1], "accepted")));
}

TEST_CASE("Greedy Set Cover always takes a variable that satisfies most") {
  Random random(94);
  const Layers layers = layers_of(layered_circuit(random, {40, 20}, 3), 2);
  Indices open = all_indices(40);
  const auto left_by = [&](int h) {
    return filtered(open, [&](int gate) { return !holds(layers[0].inputs[gate], h); });
  };
  for (int pick : greedy_cover(layers[0], open)) {
    for (int h = 0; h < layers[1].size(); ++h) REQUIRE(count(left_by(pick)) <= count(left_by(h)));
    open = left_by(pick);
  }
  CHECK(open.empty());
}

TEST_CASE("At the published tau, an answer that is too large gives a violated cut") {
  // Every one of 200 variables is needed, each through its own gate of V_4.
  Circuit circuit;
  circuit.variable_count = 200;
  Indices needs(200);
  for (int h = 0; h < 200; ++h)
    needs[h] =
        circuit.add(Circuit::Op::Or, {circuit.add(Circuit::Op::And, {circuit.add(Circuit::Op::Or, {h})})});
  circuit.output =
      circuit.add(Circuit::Op::And, {circuit.add(Circuit::Op::Or, {circuit.add(Circuit::Op::And, needs)})});
  const Layers layers = layers_of(circuit, 6);
  Run run(unhurried());
  const Sweep sweep = recursion_sweep(layers, run);
  // τ = √(N · N^(1/3)) = 86.4, for N = 803.
  REQUIRE((sweep.cells[0].published && sweep.cells[0].at.scale == 87));
  Trace trace(true);
  sweep.run({200, 87}, trace);
  std::set<std::string> proven;
  require_proofs(trace, proven);
  CHECK(proven.contains("lemma-4.1-violated"));
}

TEST_CASE("The published tau of depth 8 builds on the ratio of depth 6") {
  Random random(92);
  const Layers layers = layers_of(layered_circuit(random, {3, 4, 4, 4, 4, 4, 4, 4}, 2), 8);
  Run run(unhurried());
  const double size = total_size(layers);
  const double a6 = (2 + 2 * std::log(size)) * std::pow(size, 2.0 / 3);
  CHECK(recursion_sweep(layers, run).cells[0].at.scale == std::ceil(std::sqrt(size * a6)));
}

TEST_CASE("Corollary 5.3 makes ln n trials and keeps the best, and Claim 5.2 holds in each round") {
  Random random(93);
  MinKUnion instance{40, 12, std::vector<Indices>(30)};
  for (Indices& set : instance.sets) set = random.sample(random.between(2, 7), 40);
  const PaperRun solved(instance, traced(Constants::Published));
  std::set<std::string> proven;
  require_proofs(solved.trace, proven);
  for (const char* name : {"claim-5.2-sets", "claim-5.2-cost", "claim-5.2-miss", "corollary-5.3"})
    CHECK(proven.contains(name));

  const std::vector<Record> rounds = steps_of(solved.trace, "reduction");
  const std::vector<Record> kept = steps_of(solved.trace, "keep-sets");
  int uneven = 0;
  for (int round = 0; round < count(rounds); ++round) {
    const Indices costs = indices(rounds[round], "trialCosts");
    REQUIRE(count(costs) == 4);
    REQUIRE(count(evaluate(instance, indices(kept[round], "sets")).paid) == std::ranges::min(costs));
    uneven += count(distinct(costs)) > 1 ? 1 : 0;
  }
  CHECK(uneven > 0);
}
