// Depth-first branch and bound, over a relaxation that bounds each node and says where to branch.
#pragma once

#include <memory>
#include <vector>

#include "search/presolve/part.h"

namespace redblue {

// What the path to a node of the search has settled about the relaxation's items.
class Decisions {
 public:
  enum Value : char { Open, Taken, Banned };

  explicit Decisions(int items) : values_(items, Open) {}

  Value operator[](int item) const { return values_[item]; }
  void set(int item, Value value) {
    values_[item] = value;
    trail_.push_back(item);
  }

  int size() const { return count(trail_); }
  void undo_to(int size) {
    for (; count(trail_) > size; trail_.pop_back()) values_[trail_.back()] = Open;
  }

 private:
  std::vector<Value> values_;
  Indices trail_;
};

struct Verdict {
  static constexpr int kClosed = -1;  // no answer below the cutoff lies here, or the best one was offered
  static constexpr int kAgain = -2;   // look at this node again

  int branch_on = kClosed;
  Cost bound = 0;  // on the answers here that are below the cutoff
  Work work = 0;
};

class Relaxation {
 public:
  virtual ~Relaxation() = default;

  virtual const char* name() const = 0;
  virtual int item_count() const = 0;
  // May settle more items, as long as every minimal answer below the cutoff survives.
  virtual Verdict examine(Decisions& decisions, Cost cutoff, bool at_root) = 0;
};

// For any circuit, for a part with a cover, and for one that is Set Cover.
std::unique_ptr<Relaxation> disjoint_cuts(Part& part);
std::unique_ptr<Relaxation> cost_sharing(Part& part);
std::unique_ptr<Relaxation> lagrangian(Part& part);

enum class Aim {
  // The cutoff is the best cost: finishing proves it optimal.
  Optimum,
  // The cutoff is a little above the bound, and moves up each time the search finishes. This raises the
  // bound of an instance that is too hard to finish.
  NextBound,
};

std::unique_ptr<Method> branch_and_bound(Part& part, std::unique_ptr<Relaxation> relaxation, Aim aim);

}  // namespace redblue
