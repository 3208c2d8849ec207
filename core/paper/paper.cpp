#include "paper/paper.h"

#include <cmath>
#include <string>

#include "model/evaluate.h"
#include "model/prune.h"
#include "paper/any_depth/depth_recursion.h"
#include "paper/depth_four/algorithm2.h"
#include "paper/k_union/min_k_union.h"
#include "paper/layering/depth_three.h"
#include "paper/layering/layering.h"
#include "paper/layering/set_cover.h"
#include "paper/red_blue/algorithm1.h"
#include "paper/red_blue/two_sided.h"

namespace redblue {
namespace {

using namespace paper;

void solve_red_blue(const Task& task, const Plan& plan) {
  const RedBlue& problem = std::get<RedBlue>(task.instance.problem);
  if (problem.two_sided) return solve_two_sided(task, plan);
  run_sweep(task, algorithm1_sweep(problem, task.run), plan);
}

void solve_set_cover(const Task& task, const Layers& layers) {
  Trace picks(task.trace.enabled());
  Outcome cover;
  cover.add(source::kGreedyCovers, solve_depth_two(layers, picks));
  task.trace.append(picks, 1);
  task.best.offer(prune(task.instance.problem, cover.solution, task.trace));
  if (!task.provenance) return;
  *task.provenance = {{"Greedy Set Cover", "O(log N)", 1 + std::log(std::max(1, layers[0].size()))},
                      parts_of(task.best.solution(), cover, Translation().back)};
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
  if (depth <= 2) return solve_set_cover(task, layers);
  run_sweep(task, depth == 4 ? algorithm2_sweep(layers, task.run) : recursion_sweep(layers, task.run), plan,
            {1});
}

int dearest_cost(const Problem& problem) {
  if (const auto* sets = std::get_if<RedBlue>(&problem))
    return sets->red_count + (sets->two_sided ? sets->blue_count : 0);
  const auto* circuit = std::get_if<Circuit>(&problem);
  return circuit ? circuit->variable_count : std::get<MinKUnion>(problem).element_count;
}

void remark_on_ratio(const Task& task) {
  if (!task.provenance) return;
  Guarantee& guarantee = task.provenance->guarantee;
  const int dearest = dearest_cost(task.instance.problem);
  if (!guarantee.ratio || *guarantee.ratio < dearest) return;
  guarantee.remark =
      "At this size that says little, as no answer costs more than " + std::to_string(dearest) + ".";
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
  remark_on_ratio(task);
  if (plan.constants == Constants::Published) warn_of_vanished_stages(task);
}

}  // namespace redblue
