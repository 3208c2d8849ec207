// One independent part of a presolved instance, and the methods that take turns on it.
#pragma once

#include <limits>
#include <optional>

#include "search/presolve/cover.h"
#include "search/presolve/set_cover.h"
#include "search/presolve/shortlist.h"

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
  // The first answer is the one near `hint`.
  // With a `list_length`, the part looks for that many of the cheapest minimal answers.
  explicit Part(WeightedCircuit reduced, const std::vector<char>& hint = {}, int list_length = 0);

  // `variables` satisfy the circuit. Both keep only an improvement.
  void offer(const Indices& variables, Cost their_cost, const char* method);
  void prove(Cost at_least, const char* method);

  // An answer that keeps as far as it can to the original variables that `hint` flags.
  Indices answer_near(const std::vector<char>& hint) const;

  bool solved() const { return bound >= cost; }

  // Appends the original variables that these stand for.
  void add_members(const Indices& variables, Indices& originals) const;

  WeightedCircuit weighted;
  const Circuit& circuit() const { return weighted.circuit; }
  // All weights, costs and bounds here are in steps of this size, so that a bound may be rounded up.
  Cost step = 0;
  std::vector<Cost> weight;
  double typical_weight = 1;  // of an original variable in an answer
  Adjacency parents;
  std::optional<SetCover> set_cover;  // if the part has that shape
  std::optional<Cover> cover;         // or else, if it has that one

  // For Set Cover, what the Lagrangian bound has found out at its root. Empty until then.
  struct Guide {
    std::vector<double> prices;         // of the rows
    std::vector<double> reduced_costs;  // of the columns
  } guide;

  Indices best;
  std::optional<Shortlist> shortlist;
  Cost cost = 0;   // what an answer must beat: the cost of `best`, or of the last on a shortlist
  Cost bound = 0;  // no answer that is still unknown costs less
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
