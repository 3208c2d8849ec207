#include "catch.h"

#include <numbers>
#include <numeric>
#include <set>

#include "model/errors.h"
#include "paper/depth_four/lifted_rounding.h"
#include "paper/depth_four/lifted_search.h"
#include "paper/formulas.h"
#include "paper/layering/depth_three.h"
#include "paper/layering/set_cover.h"
#include "paper_steps.h"
#include "support.h"

using namespace redblue;
using namespace redblue::paper;

namespace {

using Op = Circuit::Op;

void require_layered_twin(const Circuit& circuit, const LayeredInstance& layered) {
  const Circuit& twin = std::get<Circuit>(layered.instance.problem);
  REQUIRE(layered_depth(twin) == layered.depth);
  const std::vector<std::string>& names = layered.instance.names.nodes;
  REQUIRE(count(std::set(names.begin(), names.end())) == layered.size);
  // The outputs agree, and so does each gate that kept its name.
  std::vector<std::pair<int, int>> twins{{circuit.output, twin.output}};
  const std::vector<std::string> old_names = with_default_names(circuit).names.nodes;
  for (int node = 0; node < circuit.node_count(); ++node) {
    const auto kept = std::find(names.begin(), names.end(), old_names[node]);
    if (kept != names.end()) twins.emplace_back(node, kept - names.begin());
  }
  bool same = true;
  for (int mask = 0; mask < 1 << circuit.variable_count; ++mask) {
    const Indices set = members_of(mask);
    const std::vector<char> before = node_values(circuit, set);
    const std::vector<char> after = node_values(twin, set);
    for (const auto& [old_node, new_node] : twins) same = same && before[old_node] == after[new_node];
  }
  REQUIRE(same);
}

// Each gate reads the one before it, and a variable if there is more than one.
Circuit chain(int length, int variables, bool alternating) {
  Circuit circuit;
  circuit.variable_count = variables;
  for (int i = 0; i < length; ++i) {
    circuit.output = circuit.add(alternating && i % 2 == 0 ? Op::And : Op::Or,
                                 distinct({circuit.output, (i + 1) % variables}));
  }
  return circuit;
}

double sum_at(const std::vector<double>& values, std::span<const int> places) {
  double sum = 0;
  for (int place : places) sum += values[place];
  return sum;
}

// Checks a point against the paper's rows, written out apart from the code that builds the LP.
class RowChecker {
 public:
  RowChecker(const Depth4& instance, LpGuess guess, const LiftedPoint& point)
      : instance_(instance), guess_(guess) {
    const LpPoint& base = point.base;
    basic_rows(base, 1);
    for (int h = 0; h < count(base.w); ++h) {
      if (base.w[h] == 0) continue;  // all of X^(h) is 0
      basic_rows(point.lift(h), base.w[h]);
      order(base.w[h], point.lift(h).w[h], base.w[h]);
    }
    for (int j = 0; j < count(base.x); ++j) {
      std::vector<double> given_j(base.w.size());
      for (int h = 0; h < count(base.w); ++h) order(0, given_j[h] = point.joint(j, h), base.x[j]);
      for (int red : instance.gates.inputs[j])
        order(base.x[j], sum_at(given_j, instance.red.inputs[red]), kInfinity);
    }
  }

  int violations = 0;

 private:
  void order(double low, double value, double high) {
    violations += value < low - 1e-6 || value > high + 1e-6 ? 1 : 0;
  }

  void basic_rows(const LpPoint& p, double unit) {
    const double k = instance_.blue.size();
    for (const auto* values : {&p.w, &p.z, &p.x, &p.y}) {
      for (double value : *values) order(0, value, unit);
    }
    order(0, std::accumulate(p.w.begin(), p.w.end(), 0.0), guess_.opt * unit);
    order(unit * k / (lg(k) * lg(count(p.x))), std::accumulate(p.z.begin(), p.z.end(), 0.0), kInfinity);
    std::vector<double> at_blue(p.z.size());
    for (int j = 0, edge = 0; j < count(p.x); ++j) {
      double at_gate = 0;
      for (int blue : instance_.blue_of[j]) {
        const double value = p.x_edge[edge++];
        order(0, value, std::min(p.x[j], p.z[blue]));
        at_gate += value;
        at_blue[blue] += value;
      }
      order(guess_.delta * p.x[j], at_gate, 2 * guess_.delta * p.x[j]);
      for (int red : instance_.gates.inputs[j]) order(0, p.x[j], p.y[red]);
    }
    for (int blue = 0; blue < k; ++blue)
      order(p.z[blue], at_blue[blue], 2 * std::numbers::e * ln(2 * k) * p.z[blue]);
    for (int red = 0; red < count(p.y); ++red) order(0, p.y[red], sum_at(p.w, instance_.red.inputs[red]));
  }

  const Depth4& instance_;
  LpGuess guess_;
};

void require_valid(const Depth4& instance, const PartialSolution& partial) {
  REQUIRE_FALSE(neighbours(instance.blue_of, partial.gates).empty());
  const std::vector<char> chosen = flags_of(partial.variables, instance.variables.size());
  for (int red : neighbours(instance.gates.inputs, partial.gates)) {
    REQUIRE_FALSE(filtered(instance.red.inputs[red], [&](int h) { return chosen[h]; }).empty());
  }
}

constexpr int kSolutions = 8;
constexpr int kGates = 4;
constexpr int kVariables = 2;

// Disjoint solutions. In each, one gate for every blue element needs all of the solution's variables.
Circuit disjoint_solutions() {
  Circuit circuit;
  circuit.variable_count = kSolutions * kVariables;
  std::vector<Indices> choices(kGates);
  for (int solution = 0; solution < kSolutions; ++solution) {
    Indices reds(kVariables);
    for (int i = 0; i < kVariables; ++i) reds[i] = circuit.add(Op::Or, {solution * kVariables + i});
    for (Indices& choice : choices) choice.push_back(circuit.add(Op::And, reds));
  }
  Indices blues(kGates);
  for (int i = 0; i < kGates; ++i) blues[i] = circuit.add(Op::Or, choices[i]);
  circuit.output = circuit.add(Op::And, blues);
  return circuit;
}

// The solutions in `members`, each with the same weight.
LpPoint mixture(const Indices& members) {
  const auto spread = [&](int each) {
    std::vector<double> values(kSolutions * each);
    for (int solution : members) std::fill_n(values.begin() + solution * each, each, 1.0 / kSolutions);
    return values;
  };
  return {spread(kVariables), std::vector<double>(kGates, 1.0 * count(members) / kSolutions), spread(kGates),
          spread(kVariables), spread(kGates)};
}

}  // namespace

TEST_CASE("Layering keeps the truth table") {
  Random random(41);
  for (int trial = 0; trial < 150; ++trial) {
    const Circuit circuit = random_circuit(random);
    const LayeredInstance layered = layered_instance(with_default_names(circuit));
    require_layered_twin(circuit, layered);
    if (layered.depth % 2 == 1) require_layered_twin(circuit, padded_to_even_depth(layered));
  }
  for (int min = 0; min <= 11; ++min) {
    Circuit circuit;
    circuit.variable_count = 9;
    circuit.output = circuit.add(Op::AtLeast, {0, 1, 2, 3, 4, 5, 6, 7, 8, 3}, min);
    require_layered_twin(circuit, layered_instance(with_default_names(circuit)));
  }
}

TEST_CASE("A layered circuit keeps its depth, and a long chain is solved or refused") {
  Random random(42);
  CHECK(layered_instance(with_default_names(layered_circuit(random, {2, 2, 2, 2, 2}, 1))).depth == 5);
  CHECK(PaperRun(chain(100'000, 50, false)).best.cost() == 1);
  CHECK(PaperRun(chain(100'000, 1, true)).best.cost() == 1);
  CHECK(PaperRun(chain(60, 61, true)).best.cost() == 1);
  CHECK_THROWS_AS(PaperRun(chain(100'000, 50, true)), InputError);
}

TEST_CASE("Red-Blue and depth 3 convert both ways with the same optimum") {
  Random random(43);
  for (int trial = 0; trial < 40; ++trial) {
    RedBlue problem = dense_red_blue(random, 5, 9, 3);
    if (trial % 3 == 1) problem.cover = 2;
    problem.two_sided = trial % 3 == 2;
    const Instance circuit = red_blue_to_circuit(with_default_names(problem));
    const Instance back = circuit_to_red_blue(circuit);
    REQUIRE(brute_force(circuit.problem) == brute_force(problem));
    REQUIRE(brute_force(back.problem) == brute_force(problem));
    REQUIRE(std::get<RedBlue>(back.problem).cover == problem.cover);
  }
  CHECK_THROWS_AS(circuit_to_red_blue(with_default_names(layered_circuit(random, {3, 3, 3, 3}, 2))),
                  InputError);
}

TEST_CASE("The discard step goes by the fractional cover") {
  Circuit triangle;
  triangle.variable_count = 3;
  const int gate = triangle.add(
      Op::And, {triangle.add(Op::Or, {0, 1}), triangle.add(Op::Or, {1, 2}), triangle.add(Op::Or, {0, 2})});
  triangle.output = triangle.add(Op::And, {triangle.add(Op::Or, {gate})});
  const Layers layers = layers_of(triangle, 4);
  Discarder discarder(layers);
  Run run(unhurried());
  Trace trace(true);
  CHECK(discarder.too_dear(1, run, trace) == Indices{gate});
  CHECK(field<std::vector<double>>(trace.steps()[0].fields, "covers")[0] == Approx(1.5));
  CHECK(discarder.too_dear(2, run, trace).empty());
}

TEST_CASE("The lifted point in use meets every row of Appendix B, and rounds to a valid partial solution") {
  Random random(61);
  Run run(unhurried());
  Trace off;
  for (int trial = 0; trial < 60; ++trial) {
    const int width = trial % 10 == 0 ? 90 : 12;
    const Layers layers = layers_of(layered_circuit(random, {width / 2, width, width, width}, 3), 4);
    const Depth4 instance(layers);
    const LpGuess guess{1 << random.between(0, 3), random.between(1, 2)};
    const LiftedSearch found = find_lifted_point(instance, guess, run, false);
    if (found.outcome != LiftedSearch::Outcome::Product && found.outcome != LiftedSearch::Outcome::Lifted)
      continue;
    REQUIRE(RowChecker(instance, guess, found.point).violations == 0);
    for (double sampling : {1.0, published_sampling(instance)}) {
      require_valid(instance,
                    round_lifted_point(instance, found.point, {guess.opt, 2, sampling}, random, run, off));
    }
  }
  for (const char* reached : {"productLifts", "liftedLps", "supportWidenings", "firstCaseRoundings"}) {
    INFO(reached);
    CHECK(run.stats().count(reached) == 1);
  }
}

TEST_CASE("A mixture of disjoint solutions reaches Algorithm 2's second case, or its first if A is large") {
  const Layers layers = layers_of(disjoint_solutions(), 4);
  const Depth4 instance(layers);
  LiftedPoint point{mixture(all_indices(kSolutions)), {}};
  for (int h = 0; h < kSolutions * kVariables; ++h) point.lifts.push_back(mixture({h / kVariables}));
  REQUIRE(RowChecker(instance, {kVariables, 1}, point).violations == 0);
  REQUIRE(RowChecker(instance, {kVariables - 1, 1}, point).violations > 0);

  Random random(62);
  Run run(unhurried());
  Trace trace(true);
  const PartialSolution second = round_lifted_point(instance, point, {kVariables, 2, 1}, random, run, trace);
  require_valid(instance, second);
  CHECK(run.stats().at("secondCaseRoundings") == 1);
  // Conditioning on one variable singles out its solution.
  CHECK(count(second.gates) == kGates);
  CHECK(count(second.variables) == kVariables);

  require_valid(instance,
                round_lifted_point(instance, point, {kVariables, kSolutions, 1}, random, run, trace));
  CHECK(run.stats().at("firstCaseRoundings") == 1);

  // A sampling factor of 0 draws no variable, so the repair must do everything, and say so.
  require_valid(instance,
                round_lifted_point(instance, point, {kVariables, kSolutions, 0}, random, run, trace));
  CHECK(run.stats().at("coverRepairs") == 1);
  CHECK_FALSE(field<Indices>(steps_of(trace, "draw-variables").back(), "repair").empty());
}

TEST_CASE("Lemma 4.1 adds a cut (10), which changes the LP's answer") {
  Random random(63);
  Options options = unhurried();
  options.trace = true;
  options.replay = SweepCell{8, 1};
  const PaperRun solved(layered_circuit(random, {6, 12, 14, 16, 16, 14}, 2), options);
  REQUIRE(solved.stat("cuts") > 0);
  const Record cut = steps_of(solved.trace, "cut").front();
  const std::vector<Record> points = steps_of(solved.trace, "cutting-lp");
  REQUIRE(count(points) > 1);
  CHECK(field<Indices>(points[0], "nodes").empty());
  const std::vector<double> x = field<std::vector<double>>(points[1], "values");
  CHECK(std::accumulate(x.begin(), x.end(), 0.0) >= field<int>(cut, "least") - 1e-6);
  // The cut may exclude the optimum, so it proves nothing.
  CHECK(solved.best.bound() == 0);
}
