// soak COUNT [FIRST]: solves seeded instances in every way, and compares all their bounds with all their
// costs.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

#include "../core/random_questions.h"
#include "instances.h"
#include "model/evaluate.h"
#include "model/reductions.h"
#include "search/methods.h"
#include "search/presolve/presolve.h"
#include "solve.h"

namespace redblue {
namespace {

constexpr Work kTurn = 4000;
constexpr int kMostPartsAlone = 4;
constexpr int kLongRunEvery = 97;
constexpr int kListLength = 5;
constexpr int kOthersEvery = 11;

void require(bool holds, const std::string& what) {
  if (!holds) throw std::logic_error(what);
}

// The highest bound and the lowest cost seen.
class Bracket {
 public:
  void add(double bound, double cost, const std::string& from) {
    if (bound > bound_) std::tie(bound_, bound_from_) = std::tie(bound, from);
    if (cost < cost_) std::tie(cost_, cost_from_) = std::tie(cost, from);
    require(bound_ <= cost_, "the bound of " + bound_from_ + " exceeds the cost of " + cost_from_);
  }

 private:
  double bound_ = 0;
  double cost_ = std::numeric_limits<double>::infinity();
  std::string bound_from_;
  std::string cost_from_;
};

void run_each_method_alone(const WeightedCircuit& reduced, Random& random, Run& run) {
  Bracket bracket;
  const Part fresh(reduced);
  for (const MethodInfo& info : methods()) {
    if (!info.applies(fresh)) continue;
    Part part = fresh;
    const auto method = info.make(part, Random(random.next()), run);
    for (int turn = 0; turn < 3 && !part.solved() && method->advance(kTurn) > 0;) ++turn;
    Cost cost = 0;
    for (const int variable : part.best) cost += part.weight[variable];
    require(evaluate(part.circuit(), part.best).feasible && cost == part.cost,
            info.name + std::string(" kept a wrong answer"));
    bracket.add(part.bound, part.cost, info.name);
  }
}

// The portfolio would solve most parts before its late methods start. Presolve may stop at any point.
void try_methods(const Problem& problem, Random& random) {
  Run run({});
  Presolved made = random.chance(0.7) ? presolve(as_circuit(problem), run) : only_split(as_circuit(problem));
  for (const WeightedCircuit& reduced : made.parts) Part{reduced};
  random.shuffle(made.parts);
  made.parts.resize(std::min(count(made.parts), kMostPartsAlone));
  for (const WeightedCircuit& reduced : made.parts) run_each_method_alone(reduced, random, run);
}

void check_pins(const Instance& instance, const Options& options, const Solution& solution) {
  const auto has = [&](const std::string& name) {
    return std::any_of(solution.begin(), solution.end(),
                       [&](int choice) { return choice_names(instance)[choice] == name; });
  };
  require(std::all_of(options.require.begin(), options.require.end(), has) &&
              std::none_of(options.forbid.begin(), options.forbid.end(), has),
          "an answer breaks a pin");
}

// Each place on the list has its own bracket.
void check_list(const Instance& instance, const Options& options, const AnswerList& list,
                std::vector<Bracket>& brackets) {
  double previous = 0;
  for (int place = 0; place < count(list.answers); ++place) {
    const Evaluation evaluation = evaluate(instance.problem, list.answers[place]);
    const double cost = weights_of(instance.problem).number(evaluation.exact_cost);
    require(evaluation.feasible && cost >= previous, "a listed answer is infeasible or out of order");
    check_pins(instance, options, list.answers[place]);
    brackets[place].add(place < list.proven ? cost : 0, cost, "a list");
    previous = cost;
  }
}

// `solve` checks each answer itself.
void try_algorithms(const Instance& instance, int number, Random& random) {
  Options options;
  if (random.chance(0.2)) give_pins(instance, 3, options, random);
  if (random.chance(0.2)) options.list = kListLength;
  std::vector<Bracket> brackets(kListLength);
  const auto run = [&](const char* algorithm, double seconds, int seed) {
    options.algorithm = algorithm;
    options.time_limit = seconds;
    options.seed = seed;
    const Result result = solve(instance, options);
    if (result.status == Status::Unsolved || result.status == Status::Infeasible) return;
    check_pins(instance, options, result.solution);
    brackets[0].add(result.weighted_bound, result.weighted_cost, algorithm);
    check_list(instance, options, result.list, brackets);
  };
  run("best", number % kLongRunEvery == 0 ? 0.1 : 0.003, 1);
  run("best", 0.002, 2);
  if (number % kOthersEvery != 0) return;
  for (const char* algorithm : {"greedy", "exact", "paper"}) run(algorithm, 0.003, 1);
  if (std::holds_alternative<RedBlue>(instance.problem)) run("low-degree", 0.003, 1);
}

bool passes(int number) {
  try {
    Random random(number);
    Problem problem = sparse_problem(number, random);
    if (random.chance(0.4)) give_weights(problem, random);
    try_methods(problem, random);
    try_algorithms(with_default_names(problem), number, random);
    return true;
  } catch (const std::exception& error) {
    std::printf("instance %d: %s\n", number, error.what());
    return false;
  }
}

}  // namespace
}  // namespace redblue

int main(int argument_count, char** arguments) {
  const int total = argument_count > 1 ? std::atoi(arguments[1]) : 0;
  const int first = argument_count > 2 ? std::atoi(arguments[2]) : 0;
  if (total <= 0) return std::puts("usage: soak COUNT [FIRST]"), 2;
  int failed = 0;
  for (int number = first; number < first + total; ++number) {
    // A sanitizer ends the program at once, so say where it is.
    if (number % 1000 == 0) std::printf("from instance %d\n", number), std::fflush(stdout);
    failed += !redblue::passes(number);
  }
  std::printf("%d passed, %d failed\n", total - failed, failed);
  return failed > 0;
}
