// Weights, pins and lists of answers, against a brute force that shares no code with the solver.
#include <bit>
#include <map>
#include <set>
#include "catch.h"

#include "io/formats.h"
#include "model/errors.h"
#include "model/evaluate.h"
#include "paper/layering/depth_three.h"
#include "random_questions.h"
#include "solve.h"
#include "support.h"

namespace redblue {
namespace {

// What a choice pays for, one bit each: elements or variables, then missed blue elements, then sets.
struct Bill {
  std::uint64_t items = 0;
  Cost cost = 0;

  void add(int bit, Cost weight) {
    if ((items >> bit & 1) == 0) cost += weight;
    items |= std::uint64_t{1} << bit;
  }
};

std::optional<Bill> bill_of(const Problem& problem, const Solution& choice) {
  const Weights& weights = weights_of(problem);
  Bill bill;
  if (const auto* circuit = std::get_if<Circuit>(&problem)) {
    for (const int variable : choice) bill.add(variable, weights.of_paid(variable));
    return node_values(*circuit, choice)[circuit->output] ? std::optional(bill) : std::nullopt;
  }
  if (const auto* min_union = std::get_if<MinKUnion>(&problem)) {
    if (count(choice) != min_union->k) return std::nullopt;
    for (const int set : choice) {
      for (const int element : min_union->sets[set]) bill.add(element, weights.of_paid(element));
    }
    return bill;
  }
  const RedBlue& red_blue = std::get<RedBlue>(problem);
  unsigned covered = 0;
  for (const int set : choice) {
    for (const int red : red_blue.sets[set].red) bill.add(red, weights.of_paid(red));
    for (const int blue : red_blue.sets[set].blue) covered |= 1U << blue;
    if (weights.of_set(set) > 0) bill.add(40 + set, weights.of_set(set));
  }
  for (int blue = 0; red_blue.two_sided && blue < red_blue.blue_count; ++blue) {
    if ((covered >> blue & 1) == 0) bill.add(20 + blue, weights.of_missed(blue));
  }
  return std::popcount(covered) >= red_blue.required_blue() ? std::optional(bill) : std::nullopt;
}

bool keeps_pins(const Instance& instance, const Options& options, const Solution& choice) {
  const auto has = [&](const std::string& name) {
    return std::any_of(choice.begin(), choice.end(),
                       [&](int index) { return choice_names(instance)[index] == name; });
  };
  return std::all_of(options.require.begin(), options.require.end(), has) &&
         std::none_of(options.forbid.begin(), options.forbid.end(), has);
}

// The bills that hold no other, by their items.
std::map<std::uint64_t, Cost> minimal_bills(const Instance& instance, const Options& options) {
  std::map<std::uint64_t, Cost> all;
  Solution choice;
  for (unsigned bits = 0; bits < 1U << choice_count(instance.problem); ++bits) {
    choice.clear();
    for (unsigned rest = bits; rest != 0; rest &= rest - 1) choice.push_back(std::countr_zero(rest));
    const std::optional<Bill> bill = bill_of(instance.problem, choice);
    if (bill && keeps_pins(instance, options, choice)) all[bill->items] = bill->cost;
  }
  std::map<std::uint64_t, Cost> minimal;
  for (const auto& bill : all) {
    const auto within = [&](const auto& other) { return (other.first & ~bill.first) == 0; };
    if (std::none_of(minimal.begin(), minimal.end(), within)) minimal.insert(bill);
  }
  return minimal;
}

std::vector<Cost> sorted_costs(const std::map<std::uint64_t, Cost>& bills) {
  std::multiset<Cost> costs;
  for (const auto& bill : bills) costs.insert(bill.second);
  return {costs.begin(), costs.end()};
}

struct Question {
  Instance instance;
  Options options;
};

Question random_question(int trial) {
  Random random(trial, 14);
  Problem problem = random_problem(random);
  if (trial % 4 > 0) give_weights(problem, random);
  Question question{with_default_names(problem), {}};
  question.options.time_limit = 600;
  if (trial % 3 == 0) give_pins(question.instance, 2, question.options, random);
  return question;
}

Result solved(const char* text, const Options& options = {}) { return solve(read_instance(text), options); }

}  // namespace

TEST_CASE(
    "with weights and pins, every algorithm has a true cost and bound, and the exact ones the optimum") {
  for (int trial = 0; trial < 240; ++trial) {
    auto [instance, options] = random_question(trial);
    INFO("trial " << trial << "\n" << write_text(instance));
    const std::vector<Cost> costs = sorted_costs(minimal_bills(instance, options));
    const Weights& weights = weights_of(instance.problem);
    for (const std::string algorithm : {"best", "exact", "greedy", "low-degree", "paper"}) {
      if (algorithm == "low-degree" && !std::holds_alternative<RedBlue>(instance.problem)) continue;
      if (algorithm == "paper" && trial % 5 > 0) continue;
      INFO(algorithm);
      options.algorithm = algorithm;
      const Result result = solve(instance, options);
      REQUIRE((result.status == Status::Infeasible) == costs.empty());
      if (costs.empty()) continue;
      REQUIRE(keeps_pins(instance, options, result.solution));
      REQUIRE(result.weighted_cost ==
              weights.number(bill_of(instance.problem, result.solution).value().cost));
      REQUIRE(result.weighted_bound <= weights.number(costs[0]));
      REQUIRE((result.status == Status::Optimal) == (result.weighted_bound == result.weighted_cost));
      if (algorithm == "best" || algorithm == "exact") REQUIRE(result.status == Status::Optimal);
    }
  }
}

TEST_CASE("a list has the cheapest minimal answers, once each, and knows when it has all") {
  int cut_short = 0;
  for (int trial = 0; trial < 400; ++trial) {
    auto [instance, options] = random_question(trial);
    INFO("trial " << trial << "\n" << write_text(instance));
    std::map<std::uint64_t, Cost> unlisted = minimal_bills(instance, options);
    std::vector<Cost> expected = sorted_costs(unlisted);
    options.list = 1 + trial % 7;
    const AnswerList list = solve(instance, options).list;
    REQUIRE(list.complete == (count(expected) <= options.list));
    cut_short += !list.complete;
    expected.resize(std::min(count(expected), options.list));
    std::vector<Cost> costs;
    for (const Solution& answer : list.answers) {
      const Bill bill = bill_of(instance.problem, answer).value();
      REQUIRE(keeps_pins(instance, options, answer));
      REQUIRE(unlisted.erase(bill.items) == 1);
      costs.push_back(bill.cost);
    }
    REQUIRE(costs == expected);
    REQUIRE(list.proven == count(costs));
  }
  REQUIRE(cut_short > 40);
}

TEST_CASE("the needs of a proof share nothing, add up to the bound, and are each met by every answer") {
  int proofs = 0;
  for (int trial = 0; trial < 200; ++trial) {
    auto [instance, options] = random_question(trial);
    INFO("trial " << trial << "\n" << write_text(instance));
    options.trace = true;
    const Result result = solve(instance, options);
    if (result.proof.needs.empty()) continue;
    ++proofs;
    const auto bills = minimal_bills(instance, options);
    const std::vector<std::string>& sets = instance.names.sets;
    double sum = result.proof.required_cost;
    std::uint64_t used = 0;
    for (const Need& need : result.proof.needs) {
      Bill ways;
      for (const int item : need.paid) ways.add(item, 0);
      for (const int blue : need.missed) ways.add(20 + blue, 0);
      for (const std::string& set : need.sets)
        ways.add(40 + static_cast<int>(std::find(sets.begin(), sets.end(), set) - sets.begin()), 0);
      REQUIRE((std::exchange(used, used | ways.items) & ways.items) == 0);
      for (const auto& bill : bills) REQUIRE((bill.first & ways.items) != 0);
      sum += need.cost;
    }
    REQUIRE(sum == Approx(result.weighted_bound).epsilon(1e-12));
  }
  REQUIRE(proofs > 60);
}

TEST_CASE("paper and low-degree choose as at unit costs, say so, and claim no ratio") {
  Options options;
  options.algorithm = GENERATE("paper", "low-degree");
  const Result result = solved("red: a b c\nblue: x\nS: x a\nT: x b c\nweight a: 7.5", options);
  CHECK(result.solution == Solution{0});
  CHECK(result.weighted_cost == 7.5);
  CHECK(result.weighted_bound == 2);
  CHECK_FALSE(result.provenance.guarantee.ratio);
  CHECK_THAT(result.warnings.back(), ContainsSubstring("unit costs"));
}

TEST_CASE("the pins that leave no answer are named, and no others") {
  Options options;
  options.forbid = {"a", "c", "d", "e"};
  const std::string reason = solved("out = (a | b) & (c | d) & (e | f)", options).reason;
  CHECK_THAT(reason, StartsWith("forbidding \"c\" and \"d\" leaves no answer"));
  options = {.require = {"S", "T"}};
  CHECK_THAT(solved("k: 1\nS: a\nT: b", options).reason,
             ContainsSubstring("\"S\" and \"T\" are all required"));
  options = {.require = {"a"}, .forbid = {"a"}};
  CHECK_THAT(solved("out = a | b", options).reason, ContainsSubstring("both have and lack \"a\""));
  options = {.forbid = {"out"}};
  CHECK_THROWS_WITH(solved("out = a | b", options), ContainsSubstring("not one of the instance's variables"));
}

TEST_CASE("weights survive both formats and the reductions") {
  for (int trial = 0; trial < 60; ++trial) {
    // Written once, as a file names only the elements that its sets hold.
    const Instance instance = read_json(write_json(random_question(trial).instance));
    const std::string json = write_json(instance);
    REQUIRE(write_json(read_text(write_text(instance))) == json);
    REQUIRE(json.starts_with(weights_of(instance.problem).given() ? "{\"version\":2" : "{\"version\":1"));
    if (!std::holds_alternative<RedBlue>(instance.problem)) continue;
    const Instance circuit = read_json(write_json(red_blue_to_circuit(instance)));
    REQUIRE(solve(circuit).weighted_cost == solve(instance).weighted_cost);
    if (std::get<RedBlue>(instance.problem).cover) continue;
    REQUIRE(solve(circuit_to_red_blue(circuit)).weighted_cost == solve(instance).weighted_cost);
  }
}

TEST_CASE("sums of weights do not drift, and a bad weight is named") {
  CHECK(solved("out = a & b\nweight a: 0.1\nweight b: 0.2").weighted_cost == 0.3);
  CHECK(solved("out = a & b\nweight a: 1e9\nweight b: 0.000001").weighted_cost == 1000000000.000001);
  CHECK(solved("out = a & b\nweight a: 1e12").weighted_cost == 1000000000001);
  CHECK_FALSE(weights_of(read_text("out = a & b\nweight a: 1").problem).given());
  CHECK(read_text("out = a\nweight a: 0.1234567891234").notes.caveats.size() == 1);
  CHECK_THAT(write_wcnf(read_text("out = a & b\nweight a: 2.5")),
             ContainsSubstring("times 10") && ContainsSubstring("\n25 -1 0\n10 -2 0"));
  CHECK_THAT(write_lp(read_text("out = a & b\nweight a: 123456.789012")),
             ContainsSubstring("123456.789012 y1 + y2"));

  const auto [text, cause] = GENERATE(
      std::pair("out = a\nweight a: -1", "line 2: the weight of \"a\" is -1"),
      std::pair("out = a\nweight a: 1e300", "above the limit"),
      std::pair("out = a\nweight a: nan", "takes a number"),
      std::pair("out = a\nweight out: 2", "none of those"),
      std::pair("out = a\nweight a: 2\nweight a: 2", "two weights"),
      std::pair("red: r\nblue: b\nS: r b\nweight b: 2", "\"red\" and \"sets\" alone"),
      std::pair("out = a & b\nweight a: 1e12\nweight b: 0.000001", "limit for exact sums"),
      std::pair(
          R"({"version":2,"problem":"mku","k":1,"sets":[{"name":"S","elements":[]}],"weights":{"sets":[["S",1]]}})",
          "not for \"sets\""));
  CHECK_THROWS_WITH(read_instance(text), ContainsSubstring(cause));
}

}  // namespace redblue
