// LP (11)-(17) for MMSA of depth 4, with the lifts of Appendix B.
#pragma once

#include <vector>

#include "paper/labelled_lp.h"
#include "paper/layering/layers.h"

namespace redblue::paper {

// The paper's (B, J, R, S), which are V_1 to V_4.
struct Depth4 {
  explicit Depth4(const Layers& layers)
      : blue(layers[0]),
        gates(layers[1]),
        red(layers[2]),
        variables(layers[3]),
        blue_of(blue.inputs.transposed(gates.size())) {}

  const Layer& blue;
  const Layer& gates;
  const Layer& red;
  const Layer& variables;
  Adjacency blue_of;  // Γ_B(j). Its entries number the edges between J and B.
};

struct LpGuess {
  int opt = 1;
  int delta = 1;
};

// One value for each variable of (11)-(17).
struct LpPoint {
  std::vector<double> w;       // on S
  std::vector<double> z;       // on B
  std::vector<double> x;       // on J
  std::vector<double> y;       // on R
  std::vector<double> x_edge;  // x_j^ℓ

  bool integral() const;
};

// X_h^(j) is X_j^(h). X_i^(j) is x_j on the red neighbours of j and 0 elsewhere, which meets all its rows.
struct LiftedPoint {
  LpPoint base;
  // X^(h) for each h with w_h > 0. An integral point needs none: it lifts as its own product.
  std::vector<LpPoint> lifts;

  const LpPoint& lift(int h) const { return lifts.empty() ? base : lifts[h]; }
  // X_h^(j)
  double joint(int j, int h) const { return base.w[h] > 0 ? lift(h).x[j] : 0; }
};

// The gates and variables that may be positive, in increasing order. All else is fixed at 0, so a point
// that is feasible here is feasible for the whole LP.
struct Support {
  Indices gates;
  Indices variables;
};

class Depth4Lp {
 public:
  Depth4Lp(const Depth4& instance, LpGuess guess, Support support);

  // Maximises Σ z, less `thrift` for each unit of Σ w.
  LabelledLp model(bool lifted, double thrift) const;
  // The columns of the base LP. The lifted one has as many again for each variable.
  int block_size() const { return block_size_; }
  // From the values of either model's columns.
  LiftedPoint point(const std::vector<double>& values) const;

 private:
  class Block;
  int variable_node(int h) const { return instance_.variables.nodes[variables_.nodes[h]]; }
  int gate_node(int j) const { return instance_.gates.nodes[gates_.nodes[j]]; }
  LpPoint read_block(const std::vector<double>& values, int first) const;
  void add_gate_lifts(LabelledLp& model) const;

  const Depth4& instance_;
  LpGuess guess_;
  // The support's vertices in the instance, and the edges between them.
  Layer variables_;
  Layer blue_;
  Layer gates_;
  Layer red_;
  Adjacency blue_of_;
  // Where each kind of column starts in a block. The w come first.
  int z_ = 0;
  int x_ = 0;
  int y_ = 0;
  int edge_ = 0;
  int block_size_ = 0;
};

}  // namespace redblue::paper
