#include "paper/labelled_lp.h"

#include <cmath>
#include <string>

#include "model/limits.h"
#include "paper/formulas.h"

namespace redblue::paper {
namespace {

// As a trace's lists of values are.
double to_six_decimals(double value) { return std::round(value * 1e6) / 1e6; }

}  // namespace

int LabelledLp::add_variable(Meaning meaning, const Column& column) {
  meanings_.push_back(meaning);
  return add_column(column);
}

void LabelledLp::describe(const std::vector<double>& point, Record& fields) const {
  if (term_count() > limits::kTracedLpTerms) return;
  std::vector<Record> column_records(columns.size());
  for (int i = 0; i < count(columns); ++i) column_records[i] = describe_column(i, point[i]);
  std::vector<Record> row_records(rows.size());
  for (int i = 0; i < count(rows); ++i) row_records[i] = describe_row(i, point);
  fields.push_back({"lp", lp_text(*this)});
  fields.push_back({kLpColumns, std::move(column_records)});
  fields.push_back({kLpRows, std::move(row_records)});
}

Record LabelledLp::describe_column(int column, double value) const {
  const Meaning& meaning = meanings_[column];
  Record record{{"name", columns[column].symbol + std::to_string(columns[column].number)},
                {"symbol", std::string(meaning.symbol)},
                {"index", meaning.index},
                {"objective", columns[column].objective},
                {"value", to_six_decimals(value)}};
  if (meaning.blue != kNone) record.push_back({"blue", meaning.blue});
  if (meaning.given != kNone) record.push_back({"given", meaning.given});
  return record;
}

Record LabelledLp::describe_row(int row, const std::vector<double>& point) const {
  const auto& [terms, lower, upper] = rows[row];
  Indices used;
  std::vector<double> coefficients;
  double value = 0;
  for (const auto& [column, coefficient] : terms) {
    used.push_back(column);
    coefficients.push_back(coefficient);
    value += coefficient * point[column];
  }
  const double bound = upper < kInfinity ? upper : lower;
  Record record{{"family", std::string(labels_[row].family)},
                {"columns", std::move(used)},
                {"coefficients", std::move(coefficients)},
                {"relation", std::string(lower == upper      ? "="
                                         : upper < kInfinity ? "<="
                                                             : ">=")},
                {"bound", bound},
                {"value", to_six_decimals(value)},
                {"tight", std::abs(value - bound) <= kTolerance}};
  if (labels_[row].given != kNone) record.push_back({"given", labels_[row].given});
  return record;
}

}  // namespace redblue::paper
