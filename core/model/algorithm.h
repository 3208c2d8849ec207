#pragma once

#include "model/incumbent.h"
#include "model/instance.h"
#include "model/run.h"
#include "model/trace.h"

namespace redblue {

struct Task;
using Algorithm = void (*)(const Task&);

// What an algorithm is given. The instance is valid and feasible. Its names are for traces alone.
// The algorithm offers each answer to `best`; the caller adds the `start` and `finish` steps.
struct Task {
  const Instance& instance;
  Run& run;
  Incumbent& best;
  Trace& trace;
  Algorithm inner = nullptr;         // the Red-Blue solver, for an algorithm that reduces to that problem
  Provenance* provenance = nullptr;  // null if the caller does not ask

  Field::Value cost_field(Cost cost) const { return redblue::cost_field(weights_of(instance.problem), cost); }

  void claim(Guarantee guarantee) const {
    if (provenance) provenance->guarantee = std::move(guarantee);
  }
};

}  // namespace redblue
