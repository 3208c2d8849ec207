// An inequality that a proof needs at some step, with this run's numbers on both sides.
#pragma once

#include <vector>

#include "model/trace.h"

namespace redblue::paper {

struct Inequality {
  enum class Relation { AtMost, Below, AtLeast };
  // What the proof rests on beside its hypotheses, which no run can check.
  enum class Assumes {
    Nothing,
    Guess,  // the guess is at least OPT
    Luck    // the proof says "with high probability"
  };

  const char* name;  // wasm/src/trace/inequality.ts lists them
  double left;
  Relation relation;
  double right;
  bool hypotheses_hold = true;
  Assumes assumes = Assumes::Nothing;
  Record about = {};  // the class, element or gate that it speaks of

  // Within the tolerance of an LP's values.
  bool held() const;
};

using Inequalities = std::vector<Inequality>;

constexpr auto kAtMost = Inequality::Relation::AtMost;
constexpr auto kBelow = Inequality::Relation::Below;
constexpr auto kAtLeast = Inequality::Relation::AtLeast;

// A step's field `inequalities`.
Field field_of(const Inequalities& inequalities);

}  // namespace redblue::paper
