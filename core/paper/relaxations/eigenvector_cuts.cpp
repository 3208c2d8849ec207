#include "paper/relaxations/eigenvector_cuts.h"

// Vector instructions would round differently from WebAssembly. Without streams, the module is smaller.
#define EIGEN_DONT_VECTORIZE
#define EIGEN_NO_IO
#include <eigen3/Eigen/SVD>

namespace redblue::paper {
namespace {

// Dense rows slow the simplex method, so entries go for as long as aᵀMa stays nearly as negative.
void thin_out(Affine& a, const Moments& moments) {
  constexpr double kKeptShare = 0.9;
  double value = 0;
  for (const auto [u, entry] : a) value += entry * moments.times(a, u);
  const double highest = kKeptShare * value;
  while (true) {
    auto idlest = a.end();
    double least = highest;
    for (auto term = a.begin(); term != a.end(); ++term) {
      const auto [u, entry] = *term;
      const double without = value - 2 * entry * moments.times(a, u) + entry * entry * moments.at(u, u);
      if (without >= least) continue;
      idlest = term;
      least = without;
    }
    if (idlest == a.end()) return;
    a.erase(idlest);
    value = least;
  }
}

}  // namespace

std::vector<LinearModel::Row> eigenvector_cuts(const Moments& moments) {
  constexpr double kNegative = -1e-5;
  constexpr int kMostCuts = 10;
  const int order = moments.order();
  // No eigenvalue is below −order, so after this shift they are the singular values. Jacobi's method
  // finds those with far less code than Eigen's eigensolver, which every visitor would download.
  const double shift = order;
  Eigen::MatrixXd shifted(order, order);
  for (int u = 0; u < order; ++u) {
    for (int v = 0; v < order; ++v) shifted(u, v) = moments.at(u, v) + (u == v ? shift : 0);
  }
  const Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::NoQRPreconditioner> svd(shifted, Eigen::ComputeFullV);

  std::vector<LinearModel::Row> cuts;
  for (int i = order - 1; i >= 0 && count(cuts) < kMostCuts; --i) {
    if (svd.singularValues()(i) - shift >= kNegative) break;
    Affine a;
    for (int u = 0; u < order; ++u) a.push_back({u, svd.matrixV()(u, i)});
    thin_out(a, moments);
    cuts.push_back(product_row(a, a, order - 1));
  }
  return cuts;
}

}  // namespace redblue::paper
