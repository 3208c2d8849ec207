// One of the paper's LPs, which knows what its columns stand for and how the paper numbers its rows.
#pragma once

#include <vector>

#include "lp/linear_model.h"
#include "model/trace.h"

namespace redblue::paper {

class LabelledLp : public LinearModel {
 public:
  static constexpr int kNone = -1;

  struct Meaning {
    const char* symbol;  // the paper's letter
    int index;           // the set, element or node
    int blue = kNone;    // the ℓ of x_j^ℓ
    int given = kNone;   // the h of X^(h)
  };

  // Written as its symbol and its index, counted from 1.
  int add_variable(Meaning meaning, double objective = 0) {
    return add_variable(meaning,
                        {.objective = objective, .symbol = meaning.symbol, .number = meaning.index + 1});
  }
  int add_variable(Meaning meaning, const Column& column);

  // Puts the rows added since the last call in a family. A lifted row is conditioned on the node `given`.
  void label_rows(const char* family, int given = kNone) { labels_.resize(rows.size(), {family, given}); }

  // Adds the LP to a step's fields, as text and as data with a point's values, unless it is too long.
  void describe(const std::vector<double>& point, Record& fields) const;

 private:
  struct Label {
    const char* family;
    int given;
  };

  Record describe_column(int column, double value) const;
  Record describe_row(int row, const std::vector<double>& point) const;

  std::vector<Meaning> meanings_;
  std::vector<Label> labels_;
};

}  // namespace redblue::paper
