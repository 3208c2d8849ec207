#include "lp/linear_model.h"

#include <cmath>
#include <cstdio>

namespace redblue {
namespace {

std::string number(double value) {
  if (std::isinf(value)) return value > 0 ? "+inf" : "-inf";
  char text[32];
  std::snprintf(text, sizeof text, "%.15g", value);
  return text;
}

std::string name_of(const LinearModel::Column& column) {
  return column.symbol + std::to_string(column.number);
}

// Some readers take no long lines, and none takes an empty sum.
std::string sum(const LinearModel& model, const std::vector<Term>& terms) {
  constexpr int kTermsPerLine = 10;
  if (terms.empty()) return " 0 " + (model.columns.empty() ? "nothing" : name_of(model.columns[0]));
  std::string text;
  for (int i = 0; i < count(terms); ++i) {
    const auto [column, coefficient] = terms[i];
    if (i > 0 && i % kTermsPerLine == 0) text += "\n   ";
    text += coefficient < 0 ? " - " : i > 0 ? " + " : " ";
    if (std::abs(coefficient) != 1) text += number(std::abs(coefficient)) + " ";
    text += name_of(model.columns[column]);
  }
  return text;
}

}  // namespace

std::size_t LinearModel::term_count() const {
  std::size_t terms = 0;
  for (const Row& row : rows) terms += row.terms.size();
  return terms;
}

std::string lp_text(const LinearModel& model) {
  std::vector<Term> objective;
  std::string bounds;
  std::string integers;
  for (int i = 0; i < count(model.columns); ++i) {
    const LinearModel::Column& column = model.columns[i];
    if (column.objective != 0) objective.push_back({i, column.objective});
    bounds += " " + number(column.lower) + " <= " + name_of(column) + " <= " + number(column.upper) + "\n";
    if (column.integer) integers += " " + name_of(column) + "\n";
  }
  std::string text = model.maximise ? "Maximize\n" : "Minimize\n";
  text += " objective:" + sum(model, objective) + "\nSubject To\n";
  int written = 0;
  const auto write = [&](const std::vector<Term>& terms, const char* relation, double side) {
    text += " row" + std::to_string(++written) + ":" + sum(model, terms) + relation + number(side) + "\n";
  };
  for (const LinearModel::Row& row : model.rows) {
    if (row.lower == row.upper) {
      write(row.terms, " = ", row.lower);
      continue;
    }
    if (row.lower > -kInfinity) write(row.terms, " >= ", row.lower);
    if (row.upper < kInfinity) write(row.terms, " <= ", row.upper);
  }
  if (written == 0) write({}, " >= ", 0);
  return text + "Bounds\n" + bounds + (integers.empty() ? "" : "General\n" + integers) + "End\n";
}

}  // namespace redblue
