// The columns come in blocks. Block 0 holds the variables of (11)-(17), and block 1 + h their lifts X^(h).
// Appendix B's rows for X^(h) are (11)-(17) with each constant multiplied by w_h, so one piece of code
// writes both.
#include "paper/depth_four/lifted_lp.h"

#include <algorithm>
#include <numbers>

#include "paper/formulas.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

double snapped(double value) { return value < 1e-9 ? 0 : value > 1 - 1e-9 ? 1 : value; }

}  // namespace

bool LpPoint::integral() const {
  const auto whole = [](const std::vector<double>& values) {
    return std::all_of(values.begin(), values.end(), [](double value) { return value == 0 || value == 1; });
  };
  // The other values may be fractional: the product lift meets Appendix B's rows all the same.
  return whole(w) && whole(x);
}

class Depth4Lp::Block {
 public:
  // `unit` is the column of w_h for a lift, and negative for the base.
  Block(const Depth4Lp& lp, LabelledLp& model, int unit)
      : lp_(lp),
        model_(model),
        first_(count(model.columns)),
        unit_(unit),
        given_(unit < 0 ? LabelledLp::kNone : lp.variable_node(unit)) {}

  void write() {
    add_columns();
    const double k = lp_.instance_.blue.size();
    at_most(sum(0, all_indices(lp_.variables_.size()), 1), lp_.guess_.opt);
    label("11");
    at_most(sum(lp_.z_, all_indices(lp_.blue_.size()), -1), -k / (lg(k) * lg(lp_.instance_.gates.size())));
    label("12");
    add_blue_rows(2 * std::numbers::e * ln(2 * k));
    add_red_rows();
    if (unit_ < 0) return;
    model_.exactly({{first_ + unit_, 1}, {unit_, -1}}, 0);  // X_h^(h) = w_h
    label("self");
    // X_a^(h) ≤ w_h. The x and the x^ℓ follow from the y and the z.
    for (int column = 0; column < lp_.edge_; ++column) {
      if (column != unit_ && (column < lp_.x_ || column >= lp_.y_)) at_most({{first_ + column, 1}}, 1);
    }
    label("bound");
  }

 private:
  void label(const char* family) { model_.label_rows(family, given_); }

  void add_columns() {
    const auto add = [&](const char* symbol, const Indices& vertices, const Layer& layer) {
      for (int vertex : vertices) add_column({symbol, layer.nodes[vertex]}, layer.nodes[vertex] + 1);
    };
    add("w", lp_.variables_.nodes, lp_.instance_.variables);
    add("z", lp_.blue_.nodes, lp_.instance_.blue);
    add("x", lp_.gates_.nodes, lp_.instance_.gates);
    add("y", lp_.red_.nodes, lp_.instance_.red);
    int edges = 0;
    for (int j = 0; j < lp_.gates_.size(); ++j) {
      for (int blue : lp_.blue_of_[j])
        add_column({"xl", lp_.gate_node(j), lp_.instance_.blue.nodes[lp_.blue_.nodes[blue]]}, ++edges);
    }
  }

  void add_column(LabelledLp::Meaning meaning, int number) {
    meaning.given = given_;
    if (unit_ < 0) {
      model_.add_variable(meaning, {.symbol = meaning.symbol, .number = number});
    } else {
      model_.add_variable(meaning, {.symbol = "X", .number = count(model_.columns) + 1});
    }
  }

  void add_blue_rows(double most_neighbours) {
    std::vector<Indices> edges_at(lp_.blue_.size());
    for (int j = 0; j < lp_.gates_.size(); ++j) {
      Indices edges;
      for (int blue : lp_.blue_of_[j]) {
        const int edge = lp_.blue_of_.offset(j) + count(edges);
        edges.push_back(edge);
        edges_at[blue].push_back(edge);
        below(lp_.edge_ + edge, lp_.x_ + j);
        below(lp_.edge_ + edge, lp_.z_ + blue);
      }
      label("15");
      between(lp_.x_ + j, lp_.guess_.delta, edges, 2 * lp_.guess_.delta);
      label("14");
    }
    for (int blue = 0; blue < lp_.blue_.size(); ++blue)
      between(lp_.z_ + blue, 1, edges_at[blue], most_neighbours);
    label("13");
  }

  void add_red_rows() {
    for (int red = 0; red < lp_.red_.size(); ++red) {
      at_most(plus(sum(0, lp_.red_.inputs[red], -1), lp_.y_ + red, 1), 0);
    }
    label("16");
    for (int j = 0; j < lp_.gates_.size(); ++j) {
      for (int red : lp_.gates_.inputs[j]) below(lp_.x_ + j, lp_.y_ + red);
    }
    label("17");
  }

  // low · column ≤ Σ edges ≤ high · column. With few edges, (15) implies the second half.
  void between(int column, double low, const Indices& edges, double high) {
    at_most(plus(sum(lp_.edge_, edges, -1), column, low), 0);
    if (count(edges) > high) at_most(plus(sum(lp_.edge_, edges, 1), column, -high), 0);
  }

  void below(int smaller, int larger) { at_most({{first_ + smaller, 1}, {first_ + larger, -1}}, 0); }

  std::vector<Term> sum(int start, std::span<const int> offsets, double coefficient) const {
    std::vector<Term> terms;
    for (int offset : offsets) terms.push_back({first_ + start + offset, coefficient});
    return terms;
  }

  std::vector<Term> plus(std::vector<Term> terms, int column, double coefficient) const {
    terms.push_back({first_ + column, coefficient});
    return terms;
  }

  void at_most(std::vector<Term> terms, double constant) {
    if (unit_ >= 0 && constant != 0) terms.push_back({unit_, -constant});
    model_.at_most(std::move(terms), unit_ < 0 ? constant : 0);
  }

  const Depth4Lp& lp_;
  LabelledLp& model_;
  int first_;
  int unit_;
  int given_;
};

Depth4Lp::Depth4Lp(const Depth4& instance, LpGuess guess, Support support)
    : instance_(instance), guess_(guess) {
  variables_.nodes = std::move(support.variables);
  gates_.nodes = std::move(support.gates);
  blue_.nodes = neighbours(instance.blue_of, gates_.nodes);
  red_.nodes = neighbours(instance.gates.inputs, gates_.nodes);
  for (int j : gates_.nodes) {
    blue_of_.add(blue_.vertices_of(instance.blue_of[j]));
    gates_.inputs.add(red_.vertices_of(instance.gates.inputs[j]));
  }
  const std::vector<char> allowed = flags_of(variables_.nodes, instance.variables.size());
  for (int red : red_.nodes) {
    red_.inputs.add(
        variables_.vertices_of(filtered(instance.red.inputs[red], [&](int h) { return allowed[h]; })));
  }
  z_ = variables_.size();
  x_ = z_ + blue_.size();
  y_ = x_ + gates_.size();
  edge_ = y_ + red_.size();
  block_size_ = edge_ + blue_of_.entry_count();
}

LabelledLp Depth4Lp::model(bool lifted, double thrift) const {
  LabelledLp model;
  model.maximise = true;
  Block(*this, model, -1).write();
  for (int column = 0; column < x_; ++column) model.columns[column].objective = column < z_ ? -thrift : 1;
  if (!lifted) return model;
  for (int h = 0; h < variables_.size(); ++h) Block(*this, model, h).write();
  add_gate_lifts(model);
  return model;
}

// The rows for X^(j): given j, each of its red neighbours is covered.
void Depth4Lp::add_gate_lifts(LabelledLp& model) const {
  for (int j = 0; j < gates_.size(); ++j) {
    const auto joint = [&](int h) { return (1 + h) * block_size_ + x_ + j; };
    for (int h = 0; h < variables_.size(); ++h) model.at_most({{joint(h), 1}, {x_ + j, -1}}, 0);
    model.label_rows("bound", gate_node(j));
    for (int red : gates_.inputs[j]) {
      std::vector<Term> terms{{x_ + j, 1}};
      for (int h : red_.inputs[red]) terms.push_back({joint(h), -1});
      model.at_most(std::move(terms), 0);
    }
    model.label_rows("16", gate_node(j));
  }
}

LpPoint Depth4Lp::read_block(const std::vector<double>& values, int first) const {
  int column = first;
  const auto spread = [&](const Indices& places, int size) {
    std::vector<double> all(size);
    for (int place : places) all[place] = snapped(values[column++]);
    return all;
  };
  Indices edges;
  for (int j : gates_.nodes) {
    for (int i = 0; i < instance_.blue_of.degree(j); ++i) edges.push_back(instance_.blue_of.offset(j) + i);
  }
  LpPoint point;
  point.w = spread(variables_.nodes, instance_.variables.size());
  point.z = spread(blue_.nodes, instance_.blue.size());
  point.x = spread(gates_.nodes, instance_.gates.size());
  point.y = spread(red_.nodes, instance_.red.size());
  point.x_edge = spread(edges, instance_.blue_of.entry_count());
  return point;
}

LiftedPoint Depth4Lp::point(const std::vector<double>& values) const {
  LiftedPoint point{read_block(values, 0), {}};
  if (count(values) == block_size_) return point;
  point.lifts.resize(instance_.variables.size());
  for (int i = 0; i < variables_.size(); ++i) {
    const int h = variables_.nodes[i];
    if (point.base.w[h] > 0) point.lifts[h] = read_block(values, (1 + i) * block_size_);
  }
  return point;
}

}  // namespace redblue::paper
