#include "search/bounds/branch_and_bound.h"

#include <algorithm>

namespace redblue {
namespace {

class BranchAndBound : public Method {
 public:
  BranchAndBound(Part& part, std::unique_ptr<Relaxation> relaxation, Aim aim)
      : part_(part), relaxation_(std::move(relaxation)), aim_(aim), decisions_(relaxation_->item_count()) {}

  Work advance(Work budget) override {
    Work work = 0;
    while (work < budget && !part_.solved()) {
      if (target_ <= part_.bound && !start()) break;
      const Cost cutoff = std::min(target_, part_.cost);
      const Verdict verdict = relaxation_->examine(decisions_, cutoff, !branched_);
      work += verdict.work + 1;
      if (open_.empty())
        part_.prove(std::min(verdict.bound, cutoff), branched_ ? kName : relaxation_->name());
      if (verdict.branch_on >= 0) {
        open_.push_back({verdict.branch_on, decisions_.size()});
        decisions_.set(verdict.branch_on, Decisions::Taken);
        branched_ = true;
      } else if (verdict.branch_on == Verdict::kClosed && !backtrack()) {
        part_.prove(cutoff, branched_ ? kName : relaxation_->name());
      }
    }
    return work;
  }

 private:
  static constexpr const char* kName = "branch-and-bound";

  // An item that is taken on the current path, and has yet to be tried banned.
  struct Branch {
    int item;
    int decisions_before;
  };

  bool start() {
    target_ = aim_ == Aim::Optimum ? part_.cost : part_.bound + 1 + part_.bound / 50;
    open_.clear();
    decisions_.undo_to(0);
    branched_ = false;
    return aim_ == Aim::Optimum || target_ < part_.cost;
  }

  bool backtrack() {
    if (open_.empty()) return false;
    decisions_.undo_to(open_.back().decisions_before);
    decisions_.set(open_.back().item, Decisions::Banned);
    open_.pop_back();
    return true;
  }

  Part& part_;
  std::unique_ptr<Relaxation> relaxation_;
  Aim aim_;
  Decisions decisions_;
  std::vector<Branch> open_;
  Cost target_ = 0;
  bool branched_ = false;
};

}  // namespace

std::unique_ptr<Method> branch_and_bound(Part& part, std::unique_ptr<Relaxation> relaxation, Aim aim) {
  return std::make_unique<BranchAndBound>(part, std::move(relaxation), aim);
}

}  // namespace redblue
