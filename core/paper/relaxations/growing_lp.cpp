#include "paper/relaxations/growing_lp.h"

#include <algorithm>

namespace redblue::paper {
namespace {

LinearModel plain_model(const AffineProgram& program, int columns) {
  LinearModel model;
  model.columns.resize(columns);
  for (const auto [unknown, cost] : program.objective) {
    if (unknown > 0) model.columns[unknown - 1].objective = cost;
  }
  for (const Affine& row : program.rows) model.rows.push_back(product_row(row, {{0, 1}}, program.unknowns));
  return model;
}

}  // namespace

GrowingLp::GrowingLp(const AffineProgram& program, int columns)
    : constant_(program.objective[0].coefficient),
      model_(plain_model(program, columns)),
      simplex_(model_),
      plain_rows_(count(model_.rows)),
      idle_solves_(model_.rows.size()) {}

void GrowingLp::add(std::vector<LinearModel::Row> rows) {
  drop_idle_rows();
  for (LinearModel::Row& row : rows) {
    simplex_.add_row(row);
    model_.rows.push_back(std::move(row));
    idle_solves_.push_back(0);
  }
}

bool GrowingLp::solve(Run& run) {
  const LpStatus status = simplex_.solve(run, Simplex::Method::Dual);
  if (status == LpStatus::Infeasible) throw GlpkError("GLPK found a feasible relaxation infeasible");
  bound_ = std::max(bound_, dual_bound());
  return status == LpStatus::Optimal;
}

// Weak duality, which holds for any multipliers of at least 0. So the bound does not rest on GLPK's
// tolerances, or on its having finished.
double GrowingLp::dual_bound() const {
  std::vector<double> reduced_costs;
  for (const LinearModel::Column& column : model_.columns) reduced_costs.push_back(column.objective);
  double bound = constant_;
  for (int row = 0; row < count(model_.rows); ++row) {
    const double multiplier = simplex_.dual(row);
    if (multiplier <= 0) continue;
    bound += multiplier * model_.rows[row].lower;
    for (const Term& term : model_.rows[row].terms)
      reduced_costs[term.column] -= multiplier * term.coefficient;
  }
  for (const double cost : reduced_costs) bound += std::min(cost, 0.0);
  return bound;
}

// Each pivot costs time for every row. Rows go only after the bound has risen, so none comes and goes for
// ever.
void GrowingLp::drop_idle_rows() {
  constexpr int kMostIdleSolves = 2;
  for (int row = plain_rows_; row < count(model_.rows); ++row)
    idle_solves_[row] = simplex_.is_slack(row) ? idle_solves_[row] + 1 : 0;
  if (bound_ < bound_at_last_drop_ + 1e-6) return;
  bound_at_last_drop_ = bound_;
  Indices dropped;
  int kept = 0;
  for (int row = 0; row < count(model_.rows); ++row) {
    if (idle_solves_[row] >= kMostIdleSolves) {
      dropped.push_back(row);
      continue;
    }
    std::swap(model_.rows[kept], model_.rows[row]);
    idle_solves_[kept++] = idle_solves_[row];
  }
  model_.rows.resize(kept);
  idle_solves_.resize(kept);
  simplex_.remove_rows(dropped);
}

}  // namespace redblue::paper
