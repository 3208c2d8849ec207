#include "paper/paper.h"

#include <memory>
#include <string>

#include "model/evaluate.h"
#include "model/prune.h"
#include "paper/any_depth/depth_recursion.h"
#include "paper/depth_four/algorithm2.h"
#include "paper/indices.h"
#include "paper/k_union/min_k_union.h"
#include "paper/layering/depth_three.h"
#include "paper/layering/layering.h"
#include "paper/layering/set_cover.h"
#include "paper/red_blue/algorithm1.h"
#include "paper/red_blue/two_sided.h"

namespace redblue {
namespace {

using namespace paper;

// The steps below this one speak of `instance`.
void trace_rewrite(Trace& trace, const char* reason, const Instance& instance, Record fields = {}) {
  trace.add("rewrite", [&] {
    fields.insert(fields.end(), {{"reason", std::string(reason)},
                                 {"instance", std::make_shared<const Instance>(instance)}});
    return fields;
  });
}

void solve_red_blue(const Task& task, const Plan& plan) {
  const RedBlue& problem = std::get<RedBlue>(task.instance.problem);
  if (!problem.two_sided) return run_sweep(task, algorithm1_sweep(problem, task.run), plan);
  const Instance extended = with_miss_sets(task.instance);
  trace_rewrite(task.trace, "two-sided", extended);
  const auto own_sets = [&](const Solution& sets) {
    return filtered(sets, [&](int set) { return set < count(problem.sets); });
  };
  run_sweep(task, algorithm1_sweep(std::get<RedBlue>(extended.problem), task.run), plan, {1, own_sets});
}

void solve_depth_three(const Task& task, const Plan& plan, const Instance& layered) {
  const Instance red_blue = circuit_to_red_blue(layered);
  trace_rewrite(task.trace, "depth-three", red_blue);
  const auto red_covered = [&](const Solution& sets) { return evaluate(red_blue.problem, sets).paid; };
  run_sweep(task, algorithm1_sweep(std::get<RedBlue>(red_blue.problem), task.run), plan, {1, red_covered});
}

void solve_circuit(const Task& task, const Plan& plan) {
  LayeredInstance layered = layered_instance(task.instance);
  const int depth = layered.depth;
  task.run.tally("depth", depth);
  task.run.tally("size", layered.size);
  const Record measures{{"depth", depth}, {"size", layered.size}};
  if (depth > 3 && depth % 2 == 1) layered = padded_to_even_depth(layered);
  trace_rewrite(task.trace, "layered", layered.instance, measures);
  if (depth == 3) return solve_depth_three(task, plan, layered.instance);

  const Layers layers = *restricted(layers_of(std::get<Circuit>(layered.instance.problem), layered.depth),
                                    layered.depth, {}, {});
  if (depth > 2) {
    return run_sweep(
        task, depth == 4 ? algorithm2_sweep(layers, task.run) : recursion_sweep(layers, task.run), plan, {1});
  }
  Trace picks(task.trace.enabled());
  const Solution cover = solve_depth_two(layers, picks);
  task.trace.append(picks, 1);
  task.best.offer(prune(task.instance.problem, cover, task.trace));
}

// The proofs' constants are meant for huge instances, and often leave a stage with nothing to do.
void warn_of_vanished_stages(const Task& task) {
  const auto happened = [&](const char* counter) { return tally_of(task.run, counter) > 0; };
  if (task.run.stopped_early()) return;
  if (happened("partitions") && !happened("lpRoundings")) {
    task.run.warn("The published n0 sets aside so many red elements that Algorithm 1 never reaches its LPs.");
  }
  if (happened("oracleCalls") && !happened("cuts")) {
    task.run.warn("With the published constants, Lemma 4.1 accepts the all-zero LP point and adds no cut.");
  }
}

}  // namespace

void run_paper(const Task& task) {
  const Plan plan{task.run.options().constants, task.run.options().replay};
  if (std::holds_alternative<RedBlue>(task.instance.problem)) {
    solve_red_blue(task, plan);
  } else if (std::holds_alternative<Circuit>(task.instance.problem)) {
    solve_circuit(task, plan);
  } else {
    run_sweep(task,
              min_k_union_sweep(task.instance, task.inner == run_paper ? nullptr : task.inner, task.run),
              plan);
  }
  if (plan.constants == Constants::Published) warn_of_vanished_stages(task);
}

}  // namespace redblue
