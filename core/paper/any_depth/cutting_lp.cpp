#include "paper/any_depth/cutting_lp.h"

namespace redblue::paper {

CuttingLp::CuttingLp(const Layers& layers, int opt) {
  const Layer& gates = layers[layers.size() - 3];
  const Layer& needs = layers[layers.size() - 2];
  const int y = gates.size();
  const int w = y + needs.size();
  const Adjacency readers = layers[layers.size() - 4].inputs.transposed(gates.size());
  for (int j = 0; j < gates.size(); ++j) {
    const double price = 1.0 * gates.inputs.degree(j) / readers.degree(j);
    model_.add_variable({"x", gates.nodes[j]}, price);  // (9)
  }
  for (int node : needs.nodes) model_.add_variable({"y", node});
  std::vector<Term> budget;
  for (int node : layers.back().nodes) {
    budget.push_back({model_.add_variable({"w", node}), 1});
  }
  model_.at_most(std::move(budget), opt);
  model_.label_rows("6");
  for (int i = 0; i < needs.size(); ++i) {
    std::vector<Term> terms{{y + i, 1}};
    for (int h : needs.inputs[i]) terms.push_back({w + h, -1});
    model_.at_most(std::move(terms), 0);
  }
  model_.label_rows("7");
  for (int j = 0; j < gates.size(); ++j) {
    for (int i : gates.inputs[j]) model_.at_most({{j, 1}, {y + i, -1}}, 0);
  }
  model_.label_rows("8");
  point_.resize(model_.columns.size());
}

void CuttingLp::add_cut(const Indices& gates, int least) {
  std::vector<Term> terms;
  terms.reserve(gates.size());
  for (int j : gates) terms.push_back({j, 1});
  model_.at_least(std::move(terms), least);
  model_.label_rows("10");
  if (simplex_) simplex_->add_row(model_.rows.back());
}

LpStatus CuttingLp::solve(Run& run) {
  if (run.out_of_time()) return LpStatus::OutOfTime;
  if (!simplex_) simplex_.emplace(model_);
  const LpStatus status = simplex_->solve(run, Simplex::Method::Dual);
  if (status == LpStatus::Optimal) point_ = simplex_->values();
  return status;
}

}  // namespace redblue::paper
