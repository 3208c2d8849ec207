// An algorithm's steps, as data. wasm/src/trace/ lists each kind of step with its fields.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "model/instance.h"

namespace redblue {

struct Field;
using Record = std::vector<Field>;

struct Field {
  using Value = std::variant<bool, int, double, std::string, Indices, std::vector<double>,
                             std::vector<Record>, std::shared_ptr<const Instance>>;
  const char* key;
  Value value;
};

// The fields that hold an LP as data. They have a budget of their own, so they never crowd out a step.
constexpr const char* kLpColumns = "lpColumns";
constexpr const char* kLpRows = "lpRows";

// A cost as the user writes it.
inline Field::Value cost_field(const Weights& weights, Cost cost) {
  if (weights.given()) return weights.number(cost);
  return static_cast<int>(cost);
}

struct Step {
  std::string kind;
  int level = 0;
  Record fields;
  bool closing = false;
};

class Trace {
 public:
  explicit Trace(bool enabled = false) : enabled_(enabled) {}

  bool enabled() const { return enabled_; }

  // Calls `fields` only if the step is kept, so a trace that is off or full costs nothing.
  template <class MakeFields>
  void add(const char* kind, MakeFields fields) {
    if (!enabled_) return;
    if (full()) {
      ++omitted_;
    } else {
      push({kind, 0, fields()});
    }
  }

  // For the few steps that close a run: they are kept even when the trace is full.
  void add_closing(const char* kind, Record fields);

  // Appends the steps of another trace, `deeper` levels further down.
  void append(const Trace& other, int deeper = 0);

  const std::vector<Step>& steps() const { return steps_; }
  int omitted() const { return omitted_; }

 private:
  bool full() const;
  void push(Step step);

  bool enabled_;
  std::vector<Step> steps_;
  std::size_t bytes_ = 0;
  std::size_t lp_data_bytes_ = 0;
  int omitted_ = 0;
};

}  // namespace redblue
