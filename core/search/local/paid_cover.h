// A choice of red elements to pay for, with what each change would do. A set is complete when all its
// red elements are paid, and a blue element is covered when one of its sets is complete.
#pragma once

#include <vector>

#include "search/local/index_set.h"
#include "search/presolve/part.h"

namespace redblue {

class PaidCover {
 public:
  // Starts from the part's best answer.
  explicit PaidCover(const Part& part);

  void pay(int red);
  void refund(int red);
  // Makes an uncovered blue element count for more in gains and losses.
  void stress(int blue);

  Cost cost() const { return cost_; }
  bool feasible() const { return missed_weight_ <= cover_.spare; }
  int missed_weight() const { return missed_weight_; }
  const IndexSet& paid() const { return paid_; }
  const IndexSet& uncovered() const { return uncovered_; }

  // The weight of the set's unpaid red elements, and the only one of them if there is just one.
  Cost price(int set) const { return sets_[set].price; }
  int sole_unpaid(int set) const { return sets_[set].unpaid == 1 ? sets_[set].unpaid_xor : -1; }
  // The importance of the set's uncovered blue elements.
  Work gain(int set) const { return sets_[set].gain; }
  // For a paid red element, the importance of the blue elements that need it.
  Work loss(int red) const { return loss_[red]; }
  // For an unpaid one, the gains of the sets that lack it alone.
  Work promise(int red) const { return promise_[red]; }

  Work work = 0;

 private:
  struct Set {
    int unpaid = 0;
    int unpaid_xor = 0;
    Cost price = 0;
    Work gain = 0;
  };

  void shift(int set, int red, int by);
  void add_gain(int blue, Work amount);
  void add_holder(int blue, int set);
  void remove_holder(int blue, int set);
  void keep_needs_within(int blue, int set);
  void set_needs(int blue, int set);

  const Cover& cover_;
  IndexSet paid_;
  IndexSet uncovered_;
  Cost cost_ = 0;
  int missed_weight_ = 0;
  std::vector<Set> sets_;
  std::vector<Work> importance_;
  std::vector<Indices> holders_;  // for each blue element, its complete sets
  std::vector<Indices> needs_;    // and the red elements that all of those hold
  std::vector<Work> loss_;
  std::vector<Work> promise_;
};

}  // namespace redblue
