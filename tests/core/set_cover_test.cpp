// The presolve, the searches and the bounds that are for Set Cover alone, and the bound from counting.
#include "catch.h"

#include "model/evaluate.h"
#include "random_questions.h"
#include "search/bounds/counting.h"
#include "search/bounds/odd_sums.h"
#include "search/methods.h"
#include "search/presolve/presolve.h"
#include "solve.h"
#include "solver.h"
#include "support.h"

namespace redblue {
namespace {

Circuit cover_circuit(int columns, const std::vector<Indices>& rows) {
  Circuit circuit{columns, {}, 0};
  Indices demands;
  demands.reserve(rows.size());
  for (const Indices& row : rows) demands.push_back(circuit.add(Circuit::Op::Or, row));
  circuit.output = circuit.add(Circuit::Op::And, demands);
  return circuit;
}

Circuit random_cover(int columns, int row_count, int widest, Random& random) {
  std::vector<Indices> rows(row_count);
  for (Indices& row : rows) row = random.sample(random.between(2, widest), columns);
  return cover_circuit(columns, rows);
}

// The columns of every cover, as bits.
std::vector<unsigned> all_covers(const SetCover& cover) {
  std::vector<unsigned> rows(cover.row_count());
  for (int row = 0; row < cover.row_count(); ++row) {
    for (const int column : cover.columns_of[row]) rows[row] |= 1U << column;
  }
  std::vector<unsigned> covers;
  for (unsigned choice = 0; choice < 1U << cover.column_count(); ++choice) {
    if (std::all_of(rows.begin(), rows.end(), [&](unsigned row) { return (row & choice) != 0; }))
      covers.push_back(choice);
  }
  return covers;
}

Cost cover_optimum(const SetCover& cover) {
  Cost optimum = std::numeric_limits<Cost>::max();
  for (const unsigned choice : all_covers(cover)) {
    Cost cost = 0;
    for (int column = 0; column < cover.column_count(); ++column)
      cost += (choice >> column & 1) * cover.cost[column];
    optimum = std::min(optimum, cost);
  }
  return optimum;
}

void run_method(const std::string& name, Part& part, int turns) {
  Run run({});
  const auto info = std::find_if(methods().begin(), methods().end(),
                                 [&](const MethodInfo& each) { return each.name == name; });
  const auto method = info->make(part, Random(5), run);
  while (turns-- > 0 && !part.solved() && method->advance(2000) > 0) continue;
}

}  // namespace

TEST_CASE("on Set Cover, presolve keeps the optimum, each search finds it, and row prices prove it") {
  int improved = 0;
  for (int trial = 0; trial < 120; ++trial) {
    INFO("trial " << trial);
    Random random(trial);
    Problem problem = random_cover(10, random.between(8, 24), 4, random);
    if (trial % 2 == 0) give_weights(problem, random);
    const Circuit& circuit = std::get<Circuit>(problem);
    Run run({});
    const Presolved presolved = presolve(circuit, run);
    Cost total = presolved.forced_cost;
    for (const WeightedCircuit& reduced : presolved.parts) {
      Part fresh(reduced);
      const Cost optimum = cover_optimum(fresh.set_cover.value());
      total += optimum * fresh.step;
      improved += fresh.cost > optimum;

      Part proven = fresh;
      run_method("row prices", proven, 10'000);
      REQUIRE(proven.cost == optimum);
      REQUIRE(proven.bound == optimum);

      Part cut = fresh;
      run_method("cutting planes", cut, 100);
      REQUIRE(cut.bound <= optimum);

      fresh.guide = {std::vector<double>(fresh.set_cover->row_count()),
                     std::vector<double>(fresh.weight.size())};
      fresh.prove(optimum, "lp");
      for (const char* search : {"weighting all columns", "weighting a core"}) {
        Part searched = fresh;
        run_method(search, searched, 500);
        REQUIRE(evaluate(searched.circuit(), searched.best).feasible);
        REQUIRE(searched.circuit().weights.of_paid(searched.best) == searched.cost);
        if (trial % 2 == 1) REQUIRE(searched.cost == optimum);
      }
    }
    REQUIRE(total == cover_optimum(as_set_cover(ungrouped(circuit).circuit).value()));
  }
  REQUIRE(improved > 30);
}

TEST_CASE("presolve of Set Cover reaches its fixed point, so a long path leaves no part") {
  std::vector<Indices> edges;
  edges.reserve(1000);
  for (int vertex = 0; vertex < 1000; ++vertex) edges.push_back({vertex, vertex + 1});
  Run run({});
  const Presolved path = presolve(cover_circuit(1001, edges), run);
  CHECK(path.parts.empty());
  CHECK(path.forced_cost == 500);
}

TEST_CASE("zero-half cuts are violated by the LP's point, and by no cover") {
  int cut_count = 0;
  for (int trial = 0; trial < 40; ++trial) {
    Random random(trial);
    const SetCover cover = as_set_cover(ungrouped(random_cover(9, 20, 3, random)).circuit).value();
    const std::vector<unsigned> covers = all_covers(cover);
    CoveringLp lp(cover, 1);
    for (int round = 0; round < 3; ++round) {
      lp.begin_run();
      for (int step = 0; step < 100; ++step) lp.step();
      Work work = 0;
      const Inequalities cuts = violated_odd_sums(lp.rows(), lp.values(), 20, random, work);
      for (int cut = 0; cut < count(cuts.side); ++cut, ++cut_count) {
        const auto sum = [&](auto value_of) {
          double total = 0;
          for (const int column : cuts.columns[cut]) total += value_of(column);
          return total;
        };
        REQUIRE(sum([&](int column) { return lp.values()[column]; }) < cuts.side[cut]);
        const auto meets = [&](unsigned choice) {
          return sum([&](int column) { return choice >> column & 1; }) >= cuts.side[cut];
        };
        REQUIRE(std::all_of(covers.begin(), covers.end(), meets));
      }
      lp.exchange_cuts(cuts);
    }
  }
  REQUIRE(cut_count > 50);
}

TEST_CASE("cuts prove what the plain LP cannot: a ring of 20 triangles needs 40 vertices, not 30") {
  std::vector<Indices> edges;
  for (int first = 0; first < 60; first += 3) {
    edges.insert(
        edges.end(),
        {{first, first + 1}, {first + 1, first + 2}, {first, first + 2}, {first + 2, (first + 3) % 60}});
  }
  Part part(only_split(cover_circuit(60, edges)).parts.at(0));
  run_method("cutting planes", part, 10'000);
  CHECK(part.bound == 40);
}

TEST_CASE("counting bounds Min k-Union, for every algorithm") {
  Random random(9);
  for (int trial = 0; trial < 300; ++trial) {
    const Problem problem = random_min_k_union(random);
    REQUIRE(counting_bound(problem) <= brute_force(problem));
  }
  MinKUnion graph{30, 66, {}};
  for (int vertex = 0; vertex < 30; ++vertex) {
    for (int other = vertex % 2; other < vertex; other += 2) graph.sets.push_back({other, vertex});
  }
  Options options;
  options.algorithm = GENERATE("greedy", "best");
  options.time_limit = 1e-9;
  CHECK(solve(with_default_names(graph), options).lower_bound == 12);
  graph.k = 67;
  CHECK(counting_bound(graph) == 13);
}

TEST_CASE("a pause does not change the course of best") {
  Random random(4);
  const Instance instance = with_default_names(random_cover(60, 150, 5, random));
  Options options;
  options.time_limit = 600;
  options.trace = true;
  const Result whole = solve(instance, options);
  Solver paused(instance, options, {});
  int pauses = 0;
  while (paused.advance(0)) ++pauses;
  const Result result = paused.finish();
  CHECK(pauses > 0);
  CHECK(result.solution == whole.solution);
  CHECK(result.trace.steps().size() == whole.trace.steps().size());
}

}  // namespace redblue
