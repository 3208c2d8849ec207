// The SDP asks that the matrix of moments M be positive semidefinite. An eigenvector a with a negative
// eigenvalue gives the linear row aᵀMa ≥ 0. That is the square of an affine function, so it holds at
// every real answer, however inexact a is.
#pragma once

#include "paper/relaxations/moments.h"

namespace redblue::paper {

// Cuts for the most negative eigenvalues. There are none if the matrix is semidefinite, within a tolerance.
std::vector<LinearModel::Row> eigenvector_cuts(const Moments& moments);

}  // namespace redblue::paper
