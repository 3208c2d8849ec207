#include "search/best.h"

#include <algorithm>
#include <deque>
#include <queue>

#include "baseline/greedy.h"
#include "model/reductions.h"
#include "search/bounds/counting.h"
#include "search/portfolio.h"
#include "search/presolve/presolve.h"
#include "search/progress_steps.h"

namespace redblue {
namespace {

class AnytimeSearch {
 public:
  explicit AnytimeSearch(const Task& task) : task_(task) {}

  void run() {
    split();
    Work done = 0;
    Work reported = 0;
    while (!open_.empty() && !task_.best.proven_optimal() && !task_.run.out_of_time()) {
      const int next = open_.top().second;
      open_.pop();
      Portfolio& portfolio = portfolios_[next];
      done += take_turn(portfolio);
      if (!portfolio.part().solved()) open_.emplace(portfolio.attention(), next);
      // Checking and reporting an answer reads the whole instance, so it waits for work in proportion.
      if (done - reported < std::clamp<Work>(done / 2, 20LL * wires_, 500LL * wires_)) continue;
      report();
      reported = done;
    }
    report();
  }

 private:
  void split() {
    Circuit circuit = as_circuit(task_.instance.problem);
    wires_ = wire_count(circuit);
    const int variables_before = circuit.variable_count;
    const int gates_before = count(circuit.gates);
    Presolved presolved = presolve(std::move(circuit), task_.run);
    forced_cost_ = presolved.forced_cost;
    forced_ = std::move(presolved.forced);
    const std::vector<char> hint =
        flags_of(assignment_from_solution(task_.instance.problem, task_.best.solution()), variables_before);
    int variables = 0;
    int gates = 0;
    for (WeightedCircuit& part : presolved.parts) {
      variables += part.circuit.variable_count;
      gates += count(part.circuit.gates);
      open_.emplace(0, count(portfolios_));
      portfolios_.emplace_back(Part(std::move(part), hint), task_.run);
    }
    task_.trace.add("presolve", [&] {
      return Record{{"variablesBefore", variables_before},
                    {"gatesBefore", gates_before},
                    {"variables", variables},
                    {"gates", gates},
                    {"parts", count(portfolios_)},
                    {"forcedCost", task_.cost_field(forced_cost_)}};
    });
  }

  Work take_turn(Portfolio& portfolio) {
    const Part& part = portfolio.part();
    const Cost cost = part.cost;
    const Cost bound = part.bound;
    const Work work = portfolio.take_turn();
    if (part.cost < cost) found_by_ = part.found_by;
    if (part.bound > bound) proved_by_ = part.proved_by;
    return work;
  }

  void report() {
    Cost cost = forced_cost_;
    Cost bound = forced_cost_;
    for (const Portfolio& portfolio : portfolios_) {
      cost += portfolio.part().cost * portfolio.part().step;
      bound += portfolio.part().bound * portfolio.part().step;
    }
    if (cost < task_.best.cost())
      report_answer(task_, found_by_, solution_from_assignment(task_.instance.problem, assignment()));
    report_bound(task_, proved_by_, bound);
  }

  Indices assignment() const {
    Indices variables = forced_;
    for (const Portfolio& portfolio : portfolios_)
      portfolio.part().add_members(portfolio.part().best, variables);
    return variables;
  }

  const Task& task_;
  int wires_ = 0;
  Indices forced_;
  Cost forced_cost_ = 0;
  std::deque<Portfolio> portfolios_;
  using Waiting = std::pair<double, int>;  // a part's attention so far, and its number
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> open_;
  const char* found_by_ = "presolve";
  const char* proved_by_ = "presolve";
};

}  // namespace

void run_best(const Task& task) {
  report_answer(task, "greedy", greedy_solution(task.instance.problem));
  report_bound(task, "counting", counting_bound(task.instance.problem));
  if (!task.best.proven_optimal() && !task.run.out_of_time()) AnytimeSearch(task).run();
}

}  // namespace redblue
