// Algorithm 2's steps, worked out again from the lifted point and held to Section 6.
#include <numeric>

#include "io/formats.h"
#include "paper/depth_four/algorithm2.h"
#include "paper/depth_four/lifted_rounding.h"
#include "paper/formulas.h"
#include "paper_steps.h"
#include "support.h"

using namespace redblue;
using namespace redblue::paper;

namespace {

// Adds an integral solution with one gate to `point`, with that weight.
void add_solution(const Depth4& instance, int gate, const Indices& variables, double weight, LpPoint& point) {
  point.w.resize(instance.variables.size());
  point.z.resize(instance.blue.size());
  point.x.resize(instance.gates.size());
  point.y.resize(instance.red.size());
  point.x_edge.resize(instance.blue_of.entry_count());
  point.x[gate] += weight;
  point.x_edge[instance.blue_of.offset(gate)] += weight;
  point.z[instance.blue_of[gate][0]] += weight;
  for (int red : instance.gates.inputs[gate]) point.y[red] += weight;
  for (int h : variables) point.w[h] += weight;
}

// A random mixture of such solutions, which is a feasible lifted point for Δ = 1.
LiftedPoint random_mixture(const Depth4& instance, int solutions, Random& random) {
  const Indices gates = neighbours(instance.blue.inputs, all_indices(instance.blue.size()));
  std::vector<double> weights(solutions);
  for (double& weight : weights) weight = 0.2 + random.unit();
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  LiftedPoint point{{}, std::vector<LpPoint>(instance.variables.size())};
  for (double weight : weights) {
    const int gate = random.pick(gates);
    Indices variables;
    for (int red : instance.gates.inputs[gate]) variables.push_back(random.pick(instance.red.inputs[red]));
    variables = distinct(variables);
    add_solution(instance, gate, variables, weight / sum, point.base);
    for (int h : variables) add_solution(instance, gate, variables, weight / sum, point.lifts[h]);
  }
  return point;
}

double power_below(double value) { return std::exp2(std::floor(std::log2(value) + 1e-6)); }

void require_buckets(const Depth4& instance, const LpPoint& base, RoundingConstants constants,
                     const Record& step, std::set<std::string>& seen) {
  std::map<double, double> weights;
  for (double x : base.x) weights[x > 0 ? power_below(x) : 0] += x;
  const double weight = weights.at(number(step, "x0"));
  for (const auto& [bucket, other] : weights) REQUIRE(other <= weight + 1e-9);
  const Indices j0 = filtered(all_indices(count(base.x)), [&](int j) {
    return base.x[j] > 0 && power_below(base.x[j]) == number(step, "x0");
  });
  REQUIRE(indices(step, "j0") == instance.gates.nodes_at(j0));

  Indices j1;
  for (const Record& triple : records(step, "classes")) {
    const bool correlated = number(triple, "beta") / number(triple, "gamma") > constants.a;
    const bool wide = number(triple, "beta") * number(triple, "size") > constants.a * constants.opt / weight;
    REQUIRE(flag(triple, "inP1") == (correlated && wide));
    if (correlated && wide) extend(j1, indices(triple, "gates"));
    if (correlated && !wide) seen.insert("only correlated");
  }
  REQUIRE(indices(step, "j1") == distinct(j1));
  REQUIRE(flag(step, "firstCase") == (count(distinct(j1)) < count(j0) / 2.0));
}

// A variable enters once for each β at which a drawn gate has it, with that β's chance.
void require_first_lottery(const Depth4& instance, const Buckets& buckets, double sampling,
                           const Trace& trace) {
  const Indices gates = instance.gates.vertices_of(indices(steps_of(trace, "first-case")[0], "gates"));
  std::set<std::pair<double, int>> entries;
  for (const auto& [triple, members] : buckets.classes) {
    for (const auto& [j, variables] : members.variables_of) {
      for (int h : holds(gates, j) ? variables : Indices{}) entries.emplace(triple.beta, h);
    }
  }
  Indices entered;
  std::vector<double> chances;
  for (const auto& [beta, h] : entries) {
    entered.push_back(instance.variables.nodes[h]);
    chances.push_back(std::min(1.0, beta * sampling));
  }
  const Record draw = steps_of(trace, "draw-variables")[0];
  REQUIRE(indices(draw, "entered") == entered);
  REQUIRE(numbers(draw, "chances") == chances);
}

void require_second_case(const Depth4& instance, const LiftedPoint& point, const Trace& trace,
                         std::set<std::string>& seen) {
  const Record step = steps_of(trace, "second-case")[0];
  for (const Record& triple : records(steps_of(trace, "buckets")[0], "classes")) {
    if (!flag(triple, "inP1")) continue;
    REQUIRE(count(indices(triple, "gates")) <= count(indices(step, "j2")));
    if (count(indices(triple, "gates")) < count(indices(step, "j2"))) seen.insert("a smaller class");
  }
  const int h0 = instance.variables.vertices_of(Indices{whole(step, "variable")})[0];
  double weight = 0;
  for (int j : instance.gates.vertices_of(indices(step, "gates")))
    weight += point.lift(h0).x[j] / point.base.w[h0];
  REQUIRE(weight == Approx(std::ranges::max(numbers(step, "weights"))));
  if (std::ranges::min(numbers(step, "weights")) < weight - 1e-3) seen.insert("a worse h0");

  const Record draw = steps_of(trace, "draw-variables")[0];
  const Indices entered = instance.variables.vertices_of(indices(draw, "entered"));
  const double x0 = number(steps_of(trace, "buckets")[0], "x0");
  const double factor =
      4 * number(step, "gamma") * std::log(instance.red.size()) / (x0 * number(step, "beta"));
  for (int i = 0; i < count(entered); ++i)
    REQUIRE(numbers(draw, "chances")[i] ==
            Approx(std::min(1.0, factor * point.lift(h0).w[entered[i]] / point.base.w[h0])));
}

// The lifted columns and the conditioned values tell the same story.
void require_conditioning(const Record& step) {
  const auto by_node = [](const Record& values) {
    std::map<int, double> result;
    for (int i = 0; i < count(indices(values, "nodes")); ++i)
      result[indices(values, "nodes")[i]] = numbers(values, "values")[i];
    return result;
  };
  std::map<int, double> base = by_node(step);
  std::map<int, std::map<int, double>> given;
  for (const Record& each : records(step, "conditioned")) given[whole(each, "given")] = by_node(each);
  for (auto& [node, values] : given) REQUIRE(values[node] == Approx(1));
  double error = 0;
  for (const Record& column : records(step, "lpColumns")) {
    if (word(column, "symbol") == "xl" || !has_field(column, "given")) continue;
    const int h = whole(column, "given");
    const int node = whole(column, "index");
    error = std::max(error, std::abs(number(column, "value") - base[h] * given[h][node]));
    if (word(column, "symbol") == "x")
      error = std::max(error, std::abs(number(column, "value") - base[node] * given[node][h]));
  }
  REQUIRE(error < 1e-5);
}

}  // namespace

TEST_CASE("Algorithm 2 buckets and rounds a lifted point as printed, and Section 6's inequalities hold") {
  Random random(81);
  Run run(unhurried());
  std::set<std::string> proven;
  std::set<std::string> seen;
  double drawn = 0;
  double expected = 0;
  for (int trial = 0; trial < 120; ++trial) {
    const Layers layers = layers_of(layered_circuit(random, {4, 16, 10, 14}, 3), 4);
    const Depth4 instance(layers);
    const LiftedPoint point = random_mixture(instance, random.between(3, 14), random);
    // Small values of A reach the second case at this size.
    const RoundingConstants constants{3, 0.05 + 1.5 * random.unit() * random.unit(),
                                      trial % 2 == 0 ? 1 : published_sampling(instance)};
    Trace trace(true);
    round_lifted_point(instance, point, constants, random, run, trace);
    require_proofs(trace, proven);
    const Record buckets = steps_of(trace, "buckets")[0];
    require_buckets(instance, point.base, constants, buckets, seen);
    if (!flag(buckets, "firstCase")) {
      require_second_case(instance, point, trace, seen);
      continue;
    }
    require_first_lottery(instance, make_buckets(instance, point, constants.opt, constants.a),
                          constants.sampling, trace);
    const Record first = steps_of(trace, "first-case")[0];
    if (flag(first, "fallback")) continue;
    for (int gate : indices(first, "gates"))
      REQUIRE((holds(indices(buckets, "j0"), gate) && !holds(indices(buckets, "j1"), gate)));
    drawn += count(indices(first, "gates"));
    expected += whole(first, "draws") * number(first, "x0") *
                (count(indices(buckets, "j0")) - count(indices(buckets, "j1")));
  }
  CHECK(drawn == Approx(expected).epsilon(0.4));
  CHECK(seen == std::set<std::string>{"a smaller class", "a worse h0", "only correlated"});
  for (const char* name : {"claim-6.5", "claim-6.6", "lemma-6.8", "observation-6.9", "lemma-6.10-weight",
                           "lemma-6.10-cost", "lemma-6.10-miss", "lemma-6.11-weight", "lemma-6.11-lower",
                           "lemma-6.11-upper", "lemma-6.12-cost", "lemma-6.12-miss"}) {
    INFO(name);
    CHECK(proven.contains(name));
  }
}

TEST_CASE("The first case never draws a gate of J_1") {
  Random random(84);
  Run run(unhurried());
  int tempted = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const Layers layers = layers_of(layered_circuit(random, {4, 16, 10, 14}, 3), 4);
    const Depth4 instance(layers);
    const LiftedPoint point = random_mixture(instance, 8, random);
    const RoundingConstants constants{3, 0.2 + 0.3 * random.unit(), 1};
    const Buckets buckets = make_buckets(instance, point, constants.opt, constants.a);
    if (!buckets.first_case() || buckets.j1.empty()) continue;
    ++tempted;
    for (int draw = 0; draw < 10; ++draw) {
      Trace trace(true);
      const Indices gates = round_lifted_point(instance, point, constants, random, run, trace).gates;
      if (flag(steps_of(trace, "first-case")[0], "fallback")) continue;
      REQUIRE(filtered(gates, [&](int j) { return holds(buckets.j1, j); }).empty());
    }
  }
  CHECK(tempted >= 5);
}

TEST_CASE("Gates that need many variables stay out of P_1 if conditioning changes nothing") {
  Random random(83);
  const Layers layers = layers_of(layered_circuit(random, {6, 6, 3, 3}, 3), 4);
  const Depth4 instance(layers);
  LiftedPoint point;
  for (int gate = 0; gate < instance.gates.size(); ++gate) add_solution(instance, gate, {}, 1, point.base);
  point.base.w.assign(3, 1);
  const Buckets buckets = make_buckets(instance, point, 3, 1);
  // βD = 2 is above A·OPT/x(J_0), but β/γ = 1 is not above A.
  REQUIRE((count(buckets.classes) == 1 && buckets.classes.begin()->first.size == 2 && buckets.weight > 3));
  CHECK(buckets.j1.empty());
}

TEST_CASE("Algorithm 2 has the published constants, and its proof holds with the optimum as the guess") {
  Random random(82);
  std::set<std::string> proven;
  std::map<std::string, int> families;
  for (int trial = 0; trial < 12; ++trial) {
    const Circuit circuit = layered_circuit(random, {9, 12, 9, 8}, 2 + trial % 2);
    const Layers layers = *restricted(layers_of(circuit, 4), 4, {}, {});
    const double m = layers[1].size();
    const double s = layers[3].size();
    const double sampling = std::ceil(12 * std::log2(s) * std::log2(s * s * m) * std::log(layers[2].size()));
    Run run(unhurried());
    const Sweep sweep = algorithm2_sweep(layers, run);
    REQUIRE((sweep.cells[0].published && sweep.cells[0].at.scale == sampling));
    Trace trace(true);
    REQUIRE(sweep.run({brute_force(circuit), sampling}, trace));
    require_proofs(trace, proven);
    for (const Record& step : steps_of(trace, "buckets")) REQUIRE(number(step, "a") == Approx(std::cbrt(m)));
    if (indices(steps_of(trace, "discard-gates")[0], "gates").empty())
      REQUIRE(number(steps_of(trace, "guess-delta")[0], "large") == Approx(9 / std::cbrt(m)));
    for (const Record& step : steps_of(trace, "lifted-lp")) {
      families.merge(require_feasible_lp(step));
      if (word(step, "outcome") == "lifted") require_conditioning(step);
    }
  }
  for (const char* name :
       {"claim-6.4-lower", "claim-6.4-upper", "lemma-6.7-weight", "lemma-6.7-x0", "definition-6.1"}) {
    INFO(name);
    CHECK(proven.contains(name));
  }
  for (const std::string family : {"11", "12", "13", "14", "15", "16", "17"})
    CHECK(families[family] * families[family + " lifted"] > 0);
}

TEST_CASE("The second case fires on a small circuit, with the paper's A and the optimum as the guess") {
  const Problem circuit = read_text(R"(
    variables: x1 x2 x3 x4
    output: out
    r1 = x1 | x2
    r2 = x3 | x4
    r3 = x1 | x2 | x3
    j1 = r1 & r2 & r3
    j2 = r1 & r2
    j3 = and(r3)
    b1 = j1 | j2
    b2 = j2 | j3
    out = b1 & b2)")
                              .problem;
  REQUIRE(brute_force(circuit) == 2);
  Options options = traced(Constants::Published);
  options.replay = SweepCell{2, 148};
  const PaperRun solved(circuit, options);
  CHECK(number(steps_of(solved.trace, "buckets").at(0), "a") == Approx(std::cbrt(3)));
  CHECK(count(steps_of(solved.trace, "second-case")) == 1);
  CHECK(solved.best.cost() == 2);
  require_conditioning(steps_of(solved.trace, "lifted-lp").at(0));
  std::set<std::string> proven;
  require_proofs(solved.trace, proven);
  CHECK(proven.contains("lemma-6.11-weight"));
}
