#include "search/exact.h"

#include <algorithm>

#include "baseline/greedy.h"
#include "lp/branch_and_cut.h"
#include "lp/circuit_program.h"
#include "model/evaluate.h"
#include "model/limits.h"
#include "model/reductions.h"
#include "search/best.h"
#include "search/progress_steps.h"

namespace redblue {
namespace {

// GLPK needs about 500 bytes for each term, and cannot be stopped while it takes them in.
constexpr std::size_t kMostTerms = 1'000'000;

class ExactSearch {
 public:
  explicit ExactSearch(const Task& task) : task_(task), circuit_(as_circuit(task.instance.problem)) {}

  void run() {
    const LinearModel model = circuit_program(circuit_);
    record_program(model);
    if (model.term_count() > kMostTerms) {
      task_.run.warn("The integer program is too large for GLPK here. Try best, or export the LP file.");
      return;
    }
    if (task_.run.out_of_time()) return;
    Simplex relaxation(model);
    if (relaxation.solve(task_.run, Simplex::Method::Dual) != LpStatus::Optimal) return;
    task_.trace.add("exact-relaxation", [&] {
      return Record{{"value", relaxation.objective()}, {"values", variables_part(relaxation.values())}};
    });
    if (report_bound(task_, "lp", proven_bound(circuit_, relaxation.objective()));
        task_.best.proven_optimal())
      return;
    branch_and_cut(relaxation, task_.run,
                   {[this](const std::vector<double>& point) { return round(point); },
                    [this](const std::vector<double>& point) { offer_rounded(point); },
                    [this](double bound) { prove(bound); }});
    if (task_.best.proven_optimal() || task_.run.out_of_time() || task_.run.stopped_early()) return;
    task_.run.warn(
        "These weights are finer than GLPK's tolerances, so the exact search of best closed the last gap.");
    run_best(task_);
  }

 private:
  void record_program(const LinearModel& model) {
    task_.trace.add("exact-program", [&] {
      Record fields{{"columns", count(model.columns)}, {"rows", count(model.rows)}};
      if (model.term_count() <= limits::kTracedLpTerms) fields.push_back({"lp", lp_text(model)});
      return fields;
    });
  }

  std::vector<double> variables_part(std::vector<double> point) const {
    point.resize(circuit_.variable_count);
    return point;
  }

  // A variable is the cheaper, the more of it the LP takes. An integral point keeps within its support.
  void offer_rounded(const std::vector<double>& point) {
    std::vector<double> prices = variables_part(point);
    for (int variable = 0; variable < count(prices); ++variable) {
      double& price = prices[variable];
      price = price > 1 - 1e-5 ? 0 : (1 - price) * static_cast<double>(circuit_.weights.of_paid(variable));
    }
    const Indices variables = cheapest_witness(circuit_, prices);
    report_answer(task_, "branch-and-cut", solution_from_assignment(task_.instance.problem, variables));
  }

  std::vector<double> round(const std::vector<double>& point) {
    offer_rounded(point);
    if (std::exchange(cost_known_to_glpk_, task_.best.cost()) == task_.best.cost()) return {};
    const Indices variables = assignment_from_solution(task_.instance.problem, task_.best.solution());
    const std::vector<char> values = node_values(circuit_, variables);
    return {values.begin(), values.end()};
  }

  void prove(double bound) {
    report_bound(task_, "branch-and-cut", std::min(proven_bound(circuit_, bound), task_.best.cost()));
  }

  const Task& task_;
  Circuit circuit_;
  Cost cost_known_to_glpk_ = Incumbent::kNoAnswer;
};

}  // namespace

void run_exact(const Task& task) {
  report_answer(task, "greedy", greedy_solution(task.instance.problem));
  const Cost greedy_cost = task.best.cost();
  ExactSearch(task).run();
  if (task.best.cost() == greedy_cost && !task.best.proven_optimal()) {
    task.run.warn("Branch and cut did not improve on its starting point, so this is greedy's answer.");
  }
}

}  // namespace redblue
