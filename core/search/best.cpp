#include "search/best.h"

#include <algorithm>

#include "baseline/greedy.h"
#include "model/reductions.h"
#include "search/bounds/counting.h"
#include "search/presolve/presolve.h"
#include "search/progress_steps.h"

namespace redblue {
namespace {

// Checking and reporting an answer reads the whole instance, so it waits for work in proportion.
constexpr Work kFirstReportPerWire = 20;
constexpr Work kLongestSilencePerWire = 500;

}  // namespace

void run_best(const Task& task) { AnytimeSearch(task).advance(std::numeric_limits<double>::infinity()); }

AnytimeSearch::AnytimeSearch(const Task& task) : task_(task) {
  report_answer(task, "greedy", greedy_solution(task.instance.problem));
  report_bound(task, "counting", counting_bound(task.instance.problem));
  if (task.best.proven_optimal() || task.run.out_of_time()) return;
  split();
  if (open_.empty()) report();
}

bool AnytimeSearch::advance(double seconds) {
  const double pause_at = task_.run.seconds() + seconds;
  while (!open_.empty() && !task_.best.proven_optimal() && !task_.run.out_of_time()) {
    take_turn();
    const Work silence = std::clamp(work_ / 2, kFirstReportPerWire * wires_, kLongestSilencePerWire * wires_);
    if (work_ - reported_at_ >= silence) report();
    if (task_.run.seconds() >= pause_at) return true;
  }
  if (!portfolios_.empty()) report();
  return false;
}

void AnytimeSearch::adopt(const Solution& solution) {
  if (portfolios_.empty()) return;
  const std::vector<char> hint = hint_from(solution);
  for (Portfolio& portfolio : portfolios_) {
    if (portfolio.adopt(hint)) found_by_ = portfolio.part().found_by;
  }
}

void AnytimeSearch::split() {
  Circuit circuit = as_circuit(task_.instance.problem);
  wires_ = wire_count(circuit);
  variable_count_ = circuit.variable_count;
  const int gates_before = count(circuit.gates);
  Presolved presolved = presolve(std::move(circuit), task_.run);
  forced_ = std::move(presolved.forced);
  forced_cost_ = presolved.forced_cost;
  const std::vector<char> hint = hint_from(task_.best.solution());
  int variables = 0;
  int gates = 0;
  for (WeightedCircuit& part : presolved.parts) {
    variables += part.circuit.variable_count;
    gates += count(part.circuit.gates);
    open_.emplace(0, count(portfolios_));
    portfolios_.emplace_back(Part(std::move(part), hint), task_.run);
  }
  task_.trace.add("presolve", [&] {
    return Record{{"variablesBefore", variable_count_},
                  {"gatesBefore", gates_before},
                  {"variables", variables},
                  {"gates", gates},
                  {"parts", count(portfolios_)},
                  {"forcedCost", task_.cost_field(forced_cost_)}};
  });
}

std::vector<char> AnytimeSearch::hint_from(const Solution& solution) const {
  return flags_of(assignment_from_solution(task_.instance.problem, solution), variable_count_);
}

void AnytimeSearch::take_turn() {
  const int next = open_.top().second;
  open_.pop();
  Portfolio& portfolio = portfolios_[next];
  const Part& part = portfolio.part();
  if (part.solved()) return;  // by an adopted answer
  const Cost cost = part.cost;
  const Cost bound = part.bound;
  work_ += portfolio.take_turn();
  if (part.cost < cost) found_by_ = part.found_by;
  if (part.bound > bound) proved_by_ = part.proved_by;
  if (!part.solved()) open_.emplace(portfolio.attention(), next);
}

void AnytimeSearch::report() {
  reported_at_ = work_;
  Cost cost = forced_cost_;
  Cost bound = forced_cost_;
  for (const Portfolio& portfolio : portfolios_) {
    cost += portfolio.part().cost * portfolio.part().step;
    bound += portfolio.part().bound * portfolio.part().step;
  }
  if (cost < task_.best.cost()) {
    Indices variables = forced_;
    for (const Portfolio& portfolio : portfolios_)
      portfolio.part().add_members(portfolio.part().best, variables);
    report_answer(task_, found_by_, solution_from_assignment(task_.instance.problem, variables));
  }
  report_bound(task_, proved_by_, bound);
}

}  // namespace redblue
