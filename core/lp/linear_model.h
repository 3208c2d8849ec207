// A linear or integer program as plain data.
#pragma once

#include <limits>
#include <string>
#include <vector>

#include "model/instance.h"

namespace redblue {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

struct Term {
  int column;
  double coefficient;
};

struct LinearModel {
  struct Column {
    double lower = 0;
    double upper = 1;
    double objective = 0;
    // The column is written as `symbol` followed by `number`, such as x12. Users' names never enter an LP.
    const char* symbol = "x";
    int number = 0;
    bool integer = false;
  };
  // No column may appear twice in one row.
  struct Row {
    std::vector<Term> terms;
    double lower = -kInfinity;
    double upper = kInfinity;
  };

  bool maximise = false;
  std::vector<Column> columns;
  std::vector<Row> rows;

  int add_column(const Column& column) {
    columns.push_back(column);
    return count(columns) - 1;
  }
  void at_most(std::vector<Term> terms, double upper) {
    rows.push_back({std::move(terms), -kInfinity, upper});
  }
  void at_least(std::vector<Term> terms, double lower) {
    rows.push_back({std::move(terms), lower, kInfinity});
  }
  void exactly(std::vector<Term> terms, double value) { rows.push_back({std::move(terms), value, value}); }

  std::size_t term_count() const;
};

// The model in CPLEX LP format. Symbol and number must tell the columns apart.
std::string lp_text(const LinearModel& model);

}  // namespace redblue
