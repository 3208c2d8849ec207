#include "catch.h"

#include "lp/simplex.h"
#include "model/errors.h"
#include "paper/k_union/min_k_union.h"
#include "paper/red_blue/candidates.h"
#include "paper/red_blue/local_rounding.h"
#include "paper_steps.h"
#include "support.h"

using namespace redblue;
using namespace redblue::paper;

namespace {

DegreePartition partition_of(const RedBlue& instance, double n0) {
  return partition_by_red_degree(instance, sets_of_red(instance), all_indices(count(instance.sets)), n0);
}

// The best LP(α, i0) / r_α, from solving every LP as it is printed.
double eager_score(const RedBlue& instance, const DegreePartition& partition, const Candidates& candidates,
                   int budget) {
  Run run(unhurried());
  double best = 0;
  for (int part = 0; part < count(partition.classes); ++part) {
    for (int red = 0; red < instance.red_count; ++red) {
      if (!partition.counts(partition.classes[part], red)) continue;
      const Indices sets =
          filtered(partition.classes[part].sets, [&](int set) { return holds(instance.sets[set].red, red); });
      const Neighbourhood local = candidates.neighbourhood(part, sets);
      if (local.sets.empty()) continue;
      Simplex simplex(local_lp(local, budget));
      REQUIRE(simplex.solve(run, Simplex::Method::Primal) == LpStatus::Optimal);
      REQUIRE(local_lp_bound(local, budget) >= simplex.objective() - 1e-6);
      best = std::max(best, simplex.objective() / partition.classes[part].degree);
    }
  }
  return best;
}

// E[red] and E[blue], summed over every outcome of the independent draws.
std::pair<double, double> expectations(const Neighbourhood& local, const std::vector<double>& x) {
  std::pair<double, double> sums;
  for (int mask = 0; mask < 1 << count(x); ++mask) {
    double chance = 1;
    for (int j = 0; j < count(x); ++j) chance *= (mask >> j & 1) != 0 ? x[j] : 1 - x[j];
    const Indices drawn = members_of(mask);
    sums.first += chance * count(neighbours(local.red_of, drawn));
    sums.second += chance * count(neighbours(local.blue_of, drawn));
  }
  return sums;
}

}  // namespace

TEST_CASE("Lemma 3.1: the partition has each of its properties") {
  Random random(31);
  for (int trial = 0; trial < 200; ++trial) {
    const RedBlue instance = dense_red_blue(random, 40, 30, 10);
    const int n0 = random.between(0, 40);
    const DegreePartition partition = partition_of(instance, n0);
    std::size_t largest = 0;
    for (const auto& set : instance.sets) largest = std::max(largest, set.red.size());
    const int rounds = static_cast<int>(std::log2(largest)) + 1;
    REQUIRE(count(partition.classes) <= rounds);
    const auto is_aside = [&](int red) { return partition.aside_in[red] != DegreePartition::kNever; };
    REQUIRE(count(filtered(all_indices(30), is_aside)) <= n0);

    Indices placed = partition.free_sets;
    for (int set : partition.free_sets)
      REQUIRE(filtered(instance.sets[set].red, is_aside) == instance.sets[set].red);
    int last_round = -1;
    for (const auto& part : partition.classes) {
      REQUIRE(part.round > std::exchange(last_round, part.round));  // so the R_α are nested
      extend(placed, part.sets);
      Indices shared(30);
      for (int set : part.sets) {
        const Indices reds =
            filtered(instance.sets[set].red, [&](int red) { return partition.counts(part, red); });
        REQUIRE(count(reds) >= part.degree);
        REQUIRE(count(reds) <= 2 * part.degree);
        for (int red : reds) ++shared[red];
      }
      REQUIRE(*std::max_element(shared.begin(), shared.end()) * n0 <= 2 * 40 * part.degree * rounds);
    }
    std::sort(placed.begin(), placed.end());
    REQUIRE(placed == all_indices(40));
  }
}

TEST_CASE("The lazy choice of an LP has the value of the eager one, in every round") {
  Random random(32);
  Run run(unhurried());
  for (int trial = 0; trial < 10; ++trial) {
    const RedBlue instance = dense_red_blue(random, trial % 2 == 0 ? 24 : 70, 30, 14);
    const DegreePartition partition = partition_of(instance, random.between(0, 6));
    const int budget = random.between(3, 12);
    std::vector<char> covered(instance.blue_count);
    Candidates candidates(instance, partition, covered, budget);
    while (const auto choice = candidates.choose(run)) {
      const double score = choice->solution.value / partition.classes[choice->part].degree;
      REQUIRE(score == Approx(eager_score(instance, partition, candidates, budget)).margin(1e-5));
      for (int blue : instance.sets[random.pick(choice->local.sets)].blue) covered[blue] = 1;
    }
    REQUIRE(eager_score(instance, partition, candidates, budget) == 0);
  }
  CHECK(run.stats().at("lpSolves") > 0);
  CHECK(run.stats().at("lpSolves") < run.stats().at("eagerLpSolves") / 4);
}

TEST_CASE("Rounding by conditional expectations covers something, and is no worse than its expectation") {
  Random random(33);
  Trace off;
  for (int trial = 0; trial < 100; ++trial) {
    const RedBlue instance = dense_red_blue(random, 7, 14, 7);
    const DegreePartition partition = partition_of(instance, 0);
    const std::vector<char> covered(7);
    const Neighbourhood local = Candidates(instance, partition, covered, 1).neighbourhood(0, all_indices(7));
    std::vector<double> x(7);
    for (double& value : x) value = std::min(1.0, 1.3 * random.unit());
    const LocalRounding rounding(local, x, std::vector<char>(14));
    const auto [red, blue] = expectations(local, x);
    REQUIRE(rounding.expected_red() == Approx(red));
    REQUIRE(rounding.expected_blue() == Approx(blue));

    const Rounding result = rounding.derandomised(off);
    REQUIRE(result.red == count(neighbours(local.red_of, result.chosen)));
    REQUIRE(result.blue == count(neighbours(local.blue_of, result.chosen)));
    REQUIRE(result.blue > 0);
    REQUIRE(1.0 * result.red / result.blue <= red / blue + 1e-3);

    const Rounding partial = best_of_draws(rounding, result, 7, 2, random);
    REQUIRE(partial.blue > 0);
    REQUIRE(partial.red * std::min(result.blue, 2) <= result.red * std::min(partial.blue, 2));
  }
}

TEST_CASE("paper answers every problem, and a sweep is never worse than the published run") {
  Random random(34);
  Options published = unhurried();
  published.constants = Constants::Published;
  for (int trial = 0; trial < 150; ++trial) {
    const Problem problem = trial % 3 == 0   ? Problem(random_red_blue(random))
                            : trial % 3 == 1 ? Problem(random_min_k_union(random))
                                             : Problem(random_circuit(random));
    if (infeasibility(with_default_names(problem))) continue;
    const PaperRun sweep(problem);
    const PaperRun proof(problem, published);
    REQUIRE(proof.best.has_answer());
    REQUIRE(sweep.best.cost() <= proof.best.cost());
    REQUIRE_FALSE(sweep.run.stopped_early());
  }
}

TEST_CASE("The published n0 switches the LPs off, and a warning says so") {
  Random random(37);
  const RedBlue instance = dense_red_blue(random, 30, 20, 12);
  Options options = unhurried();
  CHECK(PaperRun(instance, options).stat("lpSolves") > 0);
  options.constants = Constants::Published;
  const PaperRun published(instance, options);
  CHECK(published.stat("lpSolves") == 0);
  CHECK(count(published.run.warnings()) == 1);
}

TEST_CASE("Tracing changes nothing, and each cell of a sweep replays with its cost") {
  Random random(35);
  RedBlue partial = dense_red_blue(random, 20, 16, 12);
  partial.cover = 7;
  RedBlue two_sided = dense_red_blue(random, 12, 16, 12);
  two_sided.two_sided = true;
  const MinKUnion min_k_union{9, 4, {{0, 1}, {1, 2}, {0, 2}, {2, 3, 4}, {5, 6}, {6, 7, 8}, {0, 3}}};
  for (const Problem& problem : std::vector<Problem>{
           partial, two_sided, min_k_union, layered_circuit(random, {5, 8, 8}, 2),
           layered_circuit(random, {6, 9, 9, 8}, 2), layered_circuit(random, {4, 6, 8, 8, 8}, 2)}) {
    Options options = unhurried();
    const PaperRun plain(problem, options);
    options.trace = true;
    const PaperRun traced(problem, options);
    REQUIRE(traced.best.solution() == plain.best.solution());
    REQUIRE(traced.run.stats() == plain.run.stats());
    options.trace = false;
    for (const Record& cell : field<std::vector<Record>>(steps_of(traced.trace, "sweep").front(), "cells")) {
      options.replay = SweepCell{field<int>(cell, "guess"), field<double>(cell, "scale")};
      if (field<std::string>(cell, "outcome") == "solved") {
        REQUIRE(PaperRun(problem, options).best.cost() == field<int>(cell, "cost"));
      } else {
        REQUIRE_THROWS_AS(PaperRun(problem, options), InputError);
      }
    }
  }
}

TEST_CASE("With no time at all, paper still answers, and counts its fallback") {
  Random random(36);
  Options options;
  options.time_limit = 0;
  CHECK(PaperRun(dense_red_blue(random, 30, 20, 12), options).best.has_answer());
  for (const Problem& problem : std::vector<Problem>{MinKUnion{3, 2, {{0}, {1, 2}, {0, 1}}},
                                                     layered_circuit(random, {8, 12, 12, 10}, 3),
                                                     layered_circuit(random, {8, 12, 12, 10, 10, 10}, 3)}) {
    const PaperRun hurried(problem, options);
    CHECK(hurried.best.has_answer());
    CHECK(hurried.run.stopped_early());
    CHECK(hurried.stat("timeoutFallbacks") > 0);
  }
}

TEST_CASE("Claim 5.2: item 1 always holds, and item 2 at its stated rate") {
  Random random(52);
  constexpr int kTrials = 300;
  int preserved = 0;
  for (int trial = 0; trial < kTrials; ++trial) {
    MinKUnion instance{10, random.between(2, 7), std::vector<Indices>(8)};
    for (Indices& set : instance.sets) set = random.sample(3, 10);
    const RedBlue reduced = reduce_to_red_blue(instance, random);
    const int fewest = instance.k / draws_per_set(instance.k);
    int optimum = std::numeric_limits<int>::max();
    int reduced_optimum = std::numeric_limits<int>::max();
    bool item_one = true;
    for (int mask = 0; mask < 256; ++mask) {
      Indices sets = members_of(mask);
      if (count(sets) == instance.k) optimum = std::min(optimum, evaluate(instance, sets).cost);
      const Evaluation cover = evaluate(reduced, sets);
      if (!cover.feasible) continue;
      reduced_optimum = std::min(reduced_optimum, cover.cost);
      item_one = item_one && count(sets) >= fewest;
      sets.resize(fewest);
      item_one = item_one && count(evaluate(instance, sets).paid) <= cover.cost;
    }
    REQUIRE(item_one);
    preserved += reduced_optimum <= optimum ? 1 : 0;
  }
  CHECK(preserved >= kTrials * (1 - std::exp(-1)));
}

TEST_CASE("Theorem 5.4 keeps k' sets of each cover, with any solver inside") {
  Random random(54);
  MinKUnion instance{20, 12, std::vector<Indices>(30)};
  for (Indices& set : instance.sets) set = random.sample(3, 20);
  for (const char* inner : {"paper", "greedy", "low-degree"}) {
    Options options = unhurried();
    options.inner = inner;
    options.constants = Constants::Published;
    options.trace = true;
    const PaperRun solved(instance, options);
    int needed = instance.k;
    for (const Record& step : steps_of(solved.trace, "keep-sets")) {
      REQUIRE(count(field<Indices>(step, "sets")) == needed / draws_per_set(needed));
      needed -= needed / draws_per_set(needed);
    }
    CHECK(needed == 0);
    CHECK(steps_of(solved.trace, "greedy-pick").empty() == (options.inner != "greedy"));
  }
}
