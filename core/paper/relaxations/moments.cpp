#include "paper/relaxations/moments.h"

#include <algorithm>
#include <map>

namespace redblue::paper {
namespace {

constexpr int kConstant = -1;

int column_of(int u, int v, int unknowns) {
  if (u > v) std::swap(u, v);
  if (u == 0 || u == v) return v == 0 ? kConstant : v - 1;
  return unknowns + (v - 1) * (v - 2) / 2 + u - 1;
}

// A row that holds only with each term at its greatest fixes them all. A circuit's rows go from the
// variables to the output, so one pass backwards follows what the output forces.
std::vector<LinearModel::Column> with_forced_values(const LinearModel& model) {
  std::vector<LinearModel::Column> columns = model.columns;
  const auto best_value = [&](const Term& term) {
    return term.coefficient > 0 ? columns[term.column].upper : columns[term.column].lower;
  };
  for (int index = count(model.rows) - 1; index >= 0; --index) {
    const LinearModel::Row& row = model.rows[index];
    double greatest = 0;
    for (const Term& term : row.terms) greatest += term.coefficient * best_value(term);
    if (greatest > row.lower) continue;
    for (const Term& term : row.terms)
      columns[term.column].lower = columns[term.column].upper = best_value(term);
  }
  return columns;
}

}  // namespace

AffineProgram affine_program(const LinearModel& model) {
  const std::vector<LinearModel::Column> columns = with_forced_values(model);
  AffineProgram program;
  Indices index;
  for (const LinearModel::Column& column : columns)
    index.push_back(column.lower < column.upper ? ++program.unknowns : 0);
  const auto affine = [&](const std::vector<Term>& terms, double sign, double constant) {
    Affine f{{0, constant}};
    for (const auto [column, coefficient] : terms) {
      if (index[column] > 0) f.push_back({index[column], sign * coefficient});
      if (index[column] == 0) f[0].coefficient += sign * coefficient * columns[column].lower;
    }
    return f;
  };
  std::vector<Term> costs;
  costs.reserve(columns.size());
  for (int column = 0; column < count(columns); ++column)
    costs.push_back({column, columns[column].objective});
  program.objective = affine(costs, 1, 0);
  for (const LinearModel::Row& row : model.rows) {
    if (row.lower > -kInfinity) program.rows.push_back(affine(row.terms, 1, -row.lower));
    if (row.upper < kInfinity) program.rows.push_back(affine(row.terms, -1, row.upper));
  }
  std::erase_if(program.rows, [](const Affine& f) { return f.size() == 1 && f[0].coefficient >= 0; });
  return program;
}

int moment_column_count(int unknowns) { return unknowns * (unknowns + 1) / 2; }

LinearModel::Row product_row(const Affine& f, const Affine& g, int unknowns) {
  std::map<int, double> sums;
  for (const Term& a : f) {
    for (const Term& b : g) sums[column_of(a.column, b.column, unknowns)] += a.coefficient * b.coefficient;
  }
  LinearModel::Row row{{}, -sums[kConstant], kInfinity};
  for (const auto& [column, coefficient] : sums) {
    if (column != kConstant && coefficient != 0) row.terms.push_back({column, coefficient});
  }
  return row;
}

Moments::Moments(int unknowns, const std::vector<double>& point) : order_(unknowns + 1) {
  for (int u = 0; u < order_; ++u) {
    for (int v = 0; v < order_; ++v) entries_.push_back(u + v == 0 ? 1 : point[column_of(u, v, unknowns)]);
  }
}

double Moments::times(const Affine& f, int v) const {
  double sum = 0;
  for (const auto [u, coefficient] : f) sum += coefficient * at(u, v);
  return sum;
}

}  // namespace redblue::paper
