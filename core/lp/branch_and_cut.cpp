#include "lp/branch_and_cut.h"

#include <glpk.h>

#include <algorithm>
#include <exception>

namespace redblue {
namespace {

struct Search {
  Simplex& relaxation;
  Run& run;
  const BranchAndCutEvents& events;
  std::exception_ptr failure;
};

std::vector<double> best_point(glp_prob* problem) {
  std::vector<double> point(glp_get_num_cols(problem));
  for (int column = 0; column < count(point); ++column) point[column] = glp_mip_col_val(problem, column + 1);
  return point;
}

void report_bound(glp_tree* tree, const Search& search) {
  const int node = glp_ios_best_node(tree);
  if (node == 0) return;
  glp_prob* problem = glp_ios_get_prob(tree);
  const double open = glp_ios_node_bound(tree, node);
  search.events.proved(glp_mip_status(problem) == GLP_FEAS ? std::min(open, glp_mip_obj_val(problem)) : open);
}

void handle(glp_tree* tree, Search& search) {
  const int reason = glp_ios_reason(tree);
  if (reason == GLP_IBINGO) search.events.found(best_point(glp_ios_get_prob(tree)));
  if (reason == GLP_ISELECT) report_bound(tree, search);
  if (reason == GLP_IHEUR) {
    search.run.tally("nodes");
    std::vector<double> point = search.events.round(search.relaxation.values());
    if (point.empty()) return;
    point.insert(point.begin(), 0);  // GLPK counts from 1
    glp_ios_heur_sol(tree, point.data());
  }
}

// An exception must not pass through GLPK's search, which would leak its tree.
void callback(glp_tree* tree, void* info) {
  Search& search = *static_cast<Search*>(info);
  try {
    handle(tree, search);
    if (search.run.out_of_time()) glp_ios_terminate(tree);
  } catch (const GlpkError&) {
    throw;
  } catch (...) {
    search.failure = std::current_exception();
    glp_ios_terminate(tree);
  }
}

}  // namespace

void branch_and_cut(Simplex& relaxation, Run& run, const BranchAndCutEvents& events) {
  if (run.out_of_time()) return;
  Search search{relaxation, run, events, {}};
  glp_iocp settings;
  glp_init_iocp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.tm_lim = glpk_milliseconds(run.seconds_left());
  settings.cb_func = callback;
  settings.cb_info = &search;
  // The default rule reads a tableau row for every fractional column, which outlasts a time limit.
  settings.br_tech = GLP_BR_MFV;
  settings.cov_cuts = GLP_ON;
  // A column that passes for whole must not hide a cost of more than the margin of `proven_bound`.
  settings.tol_int = 1e-9;

  glp_prob* problem = relaxation.problem().get();
  const int outcome = glp_intopt(problem, &settings);
  if (search.failure) std::rethrow_exception(search.failure);
  if (outcome == 0 && glp_mip_status(problem) == GLP_OPT) {
    events.found(best_point(problem));
    events.proved(glp_mip_obj_val(problem));
  } else if (outcome == GLP_ETMLIM || outcome == GLP_ESTOP || run.seconds_left() < 0.01) {
    run.mark_stopped_early();
  } else {
    throw GlpkError("GLPK's branch and cut failed with code " + std::to_string(outcome));
  }
}

}  // namespace redblue
