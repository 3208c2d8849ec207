// LP (1)-(4): cover most blue elements with the sets of one class that hold the red element i0, within a
// budget of OPT red elements.
#pragma once

#include <optional>
#include <vector>

#include "model/adjacency.h"
#include "model/run.h"
#include "paper/labelled_lp.h"

namespace redblue::paper {

// The part of the instance that one LP sees. `red_of` and `blue_of` hold positions in `red` and `blue`.
struct Neighbourhood {
  Indices sets;  // those of Γ(i0) in J_α that still cover something
  Indices red;   // their elements in R_α
  Indices blue;  // their uncovered blue elements
  Adjacency red_of;
  Adjacency blue_of;
};

struct LocalSolution {
  double value = 0;
  std::vector<double> x;  // one for each set
};

// The LP as printed. Its first columns are the x_j.
LabelledLp local_lp(const Neighbourhood& local, int budget);

// The values of its columns: x, with the largest z and the least y that x allows.
std::vector<double> local_point(const Neighbourhood& local, const std::vector<double>& x);

// At least the LP's value, and far cheaper to find.
double local_lp_bound(const Neighbourhood& local, int budget);

// Solves a smaller LP with the same optimal x. Nothing, if the time runs out.
std::optional<LocalSolution> solve_local_lp(const Neighbourhood& local, int budget, Run& run);

}  // namespace redblue::paper
