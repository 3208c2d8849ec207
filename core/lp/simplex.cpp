#include "lp/simplex.h"

#include <glpk.h>

#include <string>

namespace redblue {

void Simplex::remove_rows(const Indices& rows) {
  Indices numbers{0};  // GLPK counts from 1
  for (const int row : rows) numbers.push_back(row + 1);
  if (!rows.empty()) glp_del_rows(problem_.get(), count(rows), numbers.data());
}

void Simplex::set_column_bounds(int column, double lower, double upper) {
  glp_set_col_bnds(problem_.get(), column + 1, glpk_bound_type(lower, upper), lower, upper);
}

void Simplex::set_row_bounds(int row, double lower, double upper) {
  glp_set_row_bnds(problem_.get(), row + 1, glpk_bound_type(lower, upper), lower, upper);
}

void Simplex::set_objective(int column, double coefficient) {
  glp_set_obj_coef(problem_.get(), column + 1, coefficient);
}

LpStatus Simplex::solve(Run& run, Method method, int iteration_limit) {
  if (run.out_of_time()) return LpStatus::OutOfTime;
  run.tally("lpSolves");
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = method == Method::Primal ? GLP_PRIMAL : GLP_DUALP;
  settings.tm_lim = glpk_milliseconds(run.seconds_left());
  if (iteration_limit > 0) settings.it_lim = iteration_limit;

  glp_prob* problem = problem_.get();
  int outcome = glp_simplex(problem, &settings);
  if (outcome == GLP_ESING || outcome == GLP_ECOND || outcome == GLP_EFAIL) {
    // The warm basis has gone bad numerically.
    glp_std_basis(problem);
    settings.tm_lim = glpk_milliseconds(run.seconds_left());
    outcome = glp_simplex(problem, &settings);
  }
  if (outcome == GLP_EITLIM) return LpStatus::Paused;
  if (outcome == GLP_ETMLIM) {
    run.mark_stopped_early();
    return LpStatus::OutOfTime;
  }
  if (outcome == 0 && glp_get_status(problem) == GLP_OPT) return LpStatus::Optimal;
  if (outcome == 0 && glp_get_status(problem) == GLP_NOFEAS) return LpStatus::Infeasible;
  throw GlpkError("GLPK's simplex method failed with code " + std::to_string(outcome));
}

double Simplex::objective() const { return glp_get_obj_val(problem_.get()); }

double Simplex::value(int column) const { return glp_get_col_prim(problem_.get(), column + 1); }

std::vector<double> Simplex::values() const {
  std::vector<double> result(glp_get_num_cols(problem_.get()));
  for (int column = 0; column < count(result); ++column) result[column] = value(column);
  return result;
}

double Simplex::dual(int row) const { return glp_get_row_dual(problem_.get(), row + 1); }

bool Simplex::is_slack(int row) const { return glp_get_row_stat(problem_.get(), row + 1) == GLP_BS; }

}  // namespace redblue
