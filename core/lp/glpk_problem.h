// Owns one GLPK problem, and turns GLPK's fatal errors into exceptions.
#pragma once

#include <stdexcept>

#include "lp/linear_model.h"

struct glp_prob;

namespace redblue {

class GlpkError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class GlpkProblem {
 public:
  explicit GlpkProblem(const LinearModel& model);
  ~GlpkProblem();
  GlpkProblem(const GlpkProblem&) = delete;
  GlpkProblem& operator=(const GlpkProblem&) = delete;

  void add_row(const LinearModel::Row& row);

  // Throws if a GlpkError has ended this problem's life.
  glp_prob* get() const;

 private:
  glp_prob* problem_ = nullptr;
  int generation_ = 0;
};

// GLPK's code for a variable with these bounds.
int glpk_bound_type(double lower, double upper);

// A time limit as GLPK takes it.
int glpk_milliseconds(double seconds);

}  // namespace redblue
