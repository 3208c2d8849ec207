// One independent part of a presolved instance, and the methods that take turns on it.
#pragma once

#include <limits>
#include <optional>

#include "search/presolve/cover.h"

namespace redblue {

// About one step of an inner loop. Turns are measured in work, not in time, so that a run replays exactly.
using Work = long long;

// A part guarantees this, its constructor checks it, and a method may assume no more:
// - The output is a gate and the last node, and every other node is read.
// - A gate's inputs are sorted, and at least two of them differ. Only an at-least gate repeats one, and it
//   needs more than one and fewer than all.
// - Every variable has a weight above 0.
// So no answer is empty. Presolve may have stopped anywhere: a variable may be required or dominated, a gate
// may read one of its own kind, and there may be no choice left at all.
struct Part {
  // The first answer keeps as far as it can to the original variables that `hint` flags.
  explicit Part(WeightedCircuit reduced, const std::vector<char>& hint = {});

  // `variables` satisfy the circuit. Both keep only an improvement.
  void offer(const Indices& variables, int their_cost, const char* method);
  void prove(int at_least, const char* method);

  bool solved() const { return bound == cost; }

  WeightedCircuit weighted;
  const Circuit& circuit() const { return weighted.circuit; }
  Indices weight;
  Adjacency parents;
  std::optional<Cover> cover;  // if the part has that shape

  Indices best;
  int cost = 0;
  int bound = 0;
  const char* found_by = "presolve";
  const char* proved_by = "presolve";
};

class Method {
 public:
  virtual ~Method() = default;

  // Goes on from where it stopped, for about `budget`. Returns the work done, or 0 if it has no more to give.
  virtual Work advance(Work budget) = 0;
};

}  // namespace redblue
