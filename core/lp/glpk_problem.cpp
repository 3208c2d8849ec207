#include "lp/glpk_problem.h"

#include <glpk.h>

#include <algorithm>
#include <string>

namespace redblue {
namespace {

// After a fatal error GLPK can only be reset whole, which frees every problem. `generation` tells
// the problems from before a reset, which must not be touched, from those after it.
struct Environment {
  int generation = 0;
  bool hooked = false;
  std::string last_output;
};

Environment& environment() {
  thread_local Environment state;
  return state;
}

int keep_output(void* /*info*/, const char* text) {
  constexpr std::size_t kKept = 300;
  std::string& output = environment().last_output;
  if (glp_at_error() && output.size() < kKept) output += text;
  return 1;
}

void throw_error(void* /*info*/) {
  Environment& state = environment();
  const std::string message = state.last_output.substr(0, state.last_output.find('\n'));
  state = {state.generation + 1, false, {}};
  glp_free_env();
  throw GlpkError("GLPK failed: " + message);
}

void install_hooks() {
  if (environment().hooked) return;
  glp_term_hook(keep_output, nullptr);
  glp_error_hook(throw_error, nullptr);
  environment().hooked = true;
}

}  // namespace

GlpkProblem::GlpkProblem(const LinearModel& model) : generation_(environment().generation) {
  install_hooks();
  problem_ = glp_create_prob();
  glp_set_obj_dir(problem_, model.maximise ? GLP_MAX : GLP_MIN);
  if (!model.columns.empty()) glp_add_cols(problem_, count(model.columns));
  for (int i = 0; i < count(model.columns); ++i) {
    const LinearModel::Column& column = model.columns[i];
    glp_set_col_bnds(problem_, i + 1, glpk_bound_type(column.lower, column.upper), column.lower,
                     column.upper);
    glp_set_obj_coef(problem_, i + 1, column.objective);
    if (column.integer) glp_set_col_kind(problem_, i + 1, GLP_IV);
  }
  for (const LinearModel::Row& row : model.rows) add_row(row);
}

GlpkProblem::~GlpkProblem() {
  if (generation_ == environment().generation) glp_delete_prob(problem_);
}

void GlpkProblem::add_row(const LinearModel::Row& row) {
  // GLPK counts from 1.
  Indices columns(row.terms.size() + 1);
  std::vector<double> coefficients(row.terms.size() + 1);
  for (int i = 0; i < count(row.terms); ++i) {
    columns[i + 1] = row.terms[i].column + 1;
    coefficients[i + 1] = row.terms[i].coefficient;
  }
  const int index = glp_add_rows(get(), 1);
  glp_set_row_bnds(problem_, index, glpk_bound_type(row.lower, row.upper), row.lower, row.upper);
  glp_set_mat_row(problem_, index, count(row.terms), columns.data(), coefficients.data());
}

glp_prob* GlpkProblem::get() const {
  if (generation_ != environment().generation) throw GlpkError("GLPK was reset after an error");
  return problem_;
}

int glpk_bound_type(double lower, double upper) {
  if (lower == upper) return GLP_FX;
  if (lower == -kInfinity) return upper == kInfinity ? GLP_FR : GLP_UP;
  return upper == kInfinity ? GLP_LO : GLP_DB;
}

int glpk_milliseconds(double seconds) { return static_cast<int>(std::clamp(seconds * 1000, 1.0, 1e9)); }

}  // namespace redblue
