#include "baseline/low_degree.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "baseline/cheapest_first.h"
#include "model/adjacency.h"
#include "model/errors.h"
#include "model/evaluate.h"
#include "model/prune.h"

namespace redblue {
namespace {

struct Attempt {
  int bound = 0;
  PricingRule rule;
  std::vector<Pick> picks;
};

double degree_threshold(const RedBlue& instance) {
  return std::sqrt(count(instance.sets) / std::log2(std::max(2, instance.blue_count)));
}

Attempt attempt(const RedBlue& instance, int bound) {
  PricingRule rule{false, {}, {}};
  Indices degree(instance.red_count);
  for (const RedBlue::Set& set : instance.sets) {
    rule.dropped_sets.push_back(count(set.red) > bound);
    if (rule.dropped_sets.back()) continue;
    for (const int red : set.red) ++degree[red];
  }
  const double threshold = degree_threshold(instance);
  for (const int sets : degree) rule.ignored_red.push_back(sets > threshold);
  std::vector<Pick> picks = cheapest_first(instance, rule);
  return {bound, std::move(rule), std::move(picks)};
}

// The red sizes, from the least at which enough blue elements are in reach.
Indices useful_bounds(const RedBlue& instance) {
  std::set<int> sizes{0};
  Indices smallest_holder(instance.blue_count, instance.red_count + 1);
  for (const RedBlue::Set& set : instance.sets) {
    sizes.insert(count(set.red));
    for (const int blue : set.blue) smallest_holder[blue] = std::min(smallest_holder[blue], count(set.red));
  }
  std::sort(smallest_holder.begin(), smallest_holder.end());
  const int required = instance.required_blue();
  return {sizes.lower_bound(required > 0 ? smallest_holder[required - 1] : 0), sizes.end()};
}

// At the red size of the optimum's largest set, at most m·OPT/θ red elements are ignored. The others lie in
// at most θ sets, so greedy Set Cover pays at most θ(1 + ln k)·OPT for them.
Guarantee degree_guarantee(const RedBlue& instance, bool finished) {
  Guarantee guarantee{"The low-degree bound", "Õ(m^(1/2))", std::nullopt, 0, ""};
  const double threshold = std::max(1.0, degree_threshold(instance));
  if (finished) {
    guarantee.ratio =
        count(instance.sets) / threshold + threshold * (1 + std::log(std::max(1, instance.blue_count)));
  } else {
    guarantee.remark = "The time ran out before every bound on a set's size was tried.";
  }
  return guarantee;
}

void record(const Task& task, const Attempt& best) {
  task.trace.add("low-degree-filter", [&] {
    return Record{{"bound", best.bound},
                  {"threshold", degree_threshold(std::get<RedBlue>(task.instance.problem))},
                  {"droppedSets", indices_of(best.rule.dropped_sets)},
                  {"ignoredRed", indices_of(best.rule.ignored_red)}};
  });
  for (const Pick& pick : best.picks) {
    task.trace.add("low-degree-pick", [&] {
      return Record{{"set", pick.set},
                    {"weight", task.cost_field(pick.price)},
                    {"newBlue", pick.new_blue},
                    {"cost", task.cost_field(pick.cost)},
                    {"stillNeeded", pick.still_needed}};
    });
  }
  prune(task.instance.problem, sets_picked(best.picks), task.trace);
}

}  // namespace

void run_low_degree(const Task& task) {
  const Problem& problem = task.instance.problem;
  const auto* instance = std::get_if<RedBlue>(&problem);
  if (!instance) {
    throw InputError(
        std::string("low-degree is for Red-Blue Set Cover, and this is ") +
        (std::holds_alternative<Circuit>(problem)
             ? "a circuit: convert it to Red-Blue if its depth is at most 3, or use another algorithm"
             : "Min k-Union: use it as the inner solver of paper, or use another algorithm"));
  }
  Attempt best;
  Indices bounds;
  Indices costs;
  const Indices useful = useful_bounds(*instance);
  for (const int bound : useful) {
    if (task.best.has_answer() && task.run.out_of_time()) break;
    Attempt current = attempt(*instance, bound);
    const Solution solution = prune(problem, sets_picked(current.picks));
    bounds.push_back(bound);
    costs.push_back(evaluate(problem, solution).cost);
    if (task.best.offer(solution)) best = std::move(current);
  }
  task.trace.add("low-degree-sweep", [&] {
    return Record{{"bounds", bounds}, {"costs", costs}, {"best", best.bound}};
  });
  record(task, best);
  task.claim(degree_guarantee(*instance, bounds == useful));
}

}  // namespace redblue
