#include "paper/relaxations/sherali_adams.h"

namespace redblue::paper {

std::vector<LinearModel::Row> violated_products(const AffineProgram& program, const Moments& moments) {
  // Above GLPK's own tolerance, or a row that it holds satisfied would be added again and again.
  constexpr double kViolation = 1e-6;
  constexpr int kMostTerms = 200'000;
  std::vector<LinearModel::Row> rows;
  int terms = 0;
  const auto add = [&](const Affine& f, const Affine& g) {
    terms += count(rows.emplace_back(product_row(f, g, program.unknowns)).terms);
  };
  const auto multiply = [&](const Affine& f, int last) {
    const double whole = moments.times(f, 0);
    for (int v = 1; v <= last && terms < kMostTerms; ++v) {
      const double part = moments.times(f, v);
      if (part < -kViolation) add(f, {{v, 1}});
      if (whole - part < -kViolation) add(f, {{0, 1}, {v, -1}});
    }
  };
  for (const Affine& row : program.rows) multiply(row, program.unknowns);
  // Two bounds give the same product in either order.
  for (int u = 1; u <= program.unknowns; ++u) {
    multiply({{u, 1}}, u - 1);
    multiply({{0, 1}, {u, -1}}, u - 1);
  }
  return rows;
}

}  // namespace redblue::paper
