// Bounds Set Cover by prices on its rows, and settles the columns whose reduced cost alone would pass the
// cutoff. At the root it leaves its reduced costs with the part, to guide the local search.
//
// The items are the columns.
#include <algorithm>
#include <cmath>

#include "search/bounds/branch_and_bound.h"
#include "search/bounds/volume.h"

namespace redblue {
namespace {

constexpr double kSettledPace = 0.002;
constexpr int kMostRootSteps = 2000;
constexpr double kNodePace = 0.5;
constexpr int kNodeSteps = 40;

// No column gains at these.
std::vector<double> cautious_prices(const SetCover& cover) {
  std::vector<double> prices(cover.row_count(), 1e300);
  for (int column = 0; column < cover.column_count(); ++column) {
    const double each = static_cast<double>(cover.cost[column]) / cover.rows_of.degree(column);
    for (const int row : cover.rows_of[column]) prices[row] = std::min(prices[row], each);
  }
  return prices;
}

class Lagrangian : public Relaxation {
 public:
  explicit Lagrangian(Part& part)
      : part_(part),
        cover_(*part.set_cover),
        volume_(part.guide.prices.empty() ? cautious_prices(cover_) : part.guide.prices),
        choices_(cover_.row_count()),
        root_steps_(part.guide.prices.empty() ? 0 : kMostRootSteps) {}

  const char* name() const override { return "lagrangian"; }
  int item_count() const override { return cover_.column_count(); }

  Verdict examine(Decisions& decisions, Cost cutoff, bool /*at_root*/) override {
    work_ = 0;
    Verdict verdict;
    verdict.branch_on =
        root_steps_ < kMostRootSteps ? settle_root(decisions, cutoff) : judge(decisions, cutoff);
    verdict.bound = bound_;
    verdict.work = work_;
    return verdict;
  }

 private:
  static constexpr int kCovered = -1;

  int settle_root(const Decisions& decisions, Cost cutoff) {
    if (root_steps_ == 0) {
      narrow(decisions);
      volume_.start(open_, 0.1);
    }
    const int steps = std::clamp(500'000 / open_.rows_of.entry_count(), 1, 50);
    for (int i = 0; i < steps; ++i, ++root_steps_) {
      const double aim =
          std::min(static_cast<double>(part_.cost), 1.1 * volume_.bound() + part_.typical_weight);
      volume_.step(aim, std::clamp(10.0 / (root_steps_ + 1), 0.02, 0.1), 15);
    }
    work_ += steps * work_per_step();
    bound_ = bound_with(0);
    if (bound_ >= cutoff) return Verdict::kClosed;
    if (volume_.pace() < kSettledPace) root_steps_ = kMostRootSteps;
    if (root_steps_ >= kMostRootSteps) part_.guide = {volume_.prices(), volume_.reduced_costs()};
    return Verdict::kAgain;
  }

  int judge(Decisions& decisions, Cost cutoff) {
    narrow(decisions);
    bound_ = taken_cost_;
    if (bound_ >= cutoff) return Verdict::kClosed;
    if (open_.open_rows.empty()) {
      part_.offer(taken_, taken_cost_, "branch-and-bound");
      return Verdict::kClosed;
    }
    const int before = decisions.size();
    if (!take_only_choices(decisions)) return Verdict::kClosed;
    if (decisions.size() > before) return Verdict::kAgain;

    volume_.start(open_, kNodePace);
    for (int i = 0; i < kNodeSteps && bound_with(0) < cutoff; ++i, work_ += work_per_step()) {
      const double aim = std::min<double>(cutoff - taken_cost_, 1.5 * volume_.bound() + part_.typical_weight);
      volume_.step(aim, std::max(0.1, 1.0 / (i + 2)), 5);
    }
    bound_ = bound_with(0);
    if (bound_ >= cutoff) return Verdict::kClosed;
    return settle_and_branch(decisions, cutoff);
  }

  // Leaves in `choices_` how many open columns each open row has.
  void narrow(const Decisions& decisions) {
    taken_.clear();
    taken_cost_ = 0;
    std::fill(choices_.begin(), choices_.end(), 0);
    for (int column = 0; column < cover_.column_count(); ++column) {
      if (decisions[column] != Decisions::Taken) continue;
      taken_.push_back(column);
      taken_cost_ += cover_.cost[column];
      for (const int row : cover_.rows_of[column]) choices_[row] = kCovered;
    }
    open_ = {};
    columns_.clear();
    Indices rows;
    for (int column = 0; column < cover_.column_count(); ++column) {
      if (decisions[column] != Decisions::Open) continue;
      rows.clear();
      for (const int row : cover_.rows_of[column]) {
        if (choices_[row] != kCovered) ++choices_[rows.emplace_back(row)];
      }
      work_ += 4 + 3 * cover_.rows_of.degree(column);
      if (rows.empty()) continue;
      columns_.push_back(column);
      open_.rows_of.add(rows);
      open_.cost.push_back(static_cast<double>(cover_.cost[column]));
    }
    for (int row = 0; row < cover_.row_count(); ++row) {
      if (choices_[row] != kCovered) open_.open_rows.push_back(row);
    }
    work_ += cover_.column_count() + 2 * cover_.row_count();
  }

  // False if a row has no column left.
  bool take_only_choices(Decisions& decisions) const {
    for (const int row : open_.open_rows) {
      if (choices_[row] == 0) return false;
      if (choices_[row] > 1) continue;
      for (const int column : cover_.columns_of[row]) {
        if (decisions[column] == Decisions::Open) decisions.set(column, Decisions::Taken);
      }
    }
    return true;
  }

  int settle_and_branch(Decisions& decisions, Cost cutoff) const {
    int branch = Verdict::kAgain;
    double most = -1;
    for (int at = 0; at < count(columns_); ++at) {
      const double reduced = volume_.reduced_costs()[at];
      if (bound_with(std::abs(reduced)) >= cutoff) {
        decisions.set(columns_[at], reduced > 0 ? Decisions::Banned : Decisions::Taken);
        continue;
      }
      const double share = volume_.shares()[at];
      const double doubt = share * (1 - share) * open_.cost[at];
      if (doubt <= most) continue;
      most = doubt;
      branch = columns_[at];
    }
    return branch;
  }

  Cost bound_with(double extra) const {
    return taken_cost_ +
           static_cast<Cost>(std::ceil(std::clamp(volume_.bound() + extra * (1 - 1e-9), 0.0, 2e18)));
  }
  Work work_per_step() const {
    return open_.rows_of.entry_count() + 6 * count(columns_) + 6 * count(open_.open_rows);
  }

  Part& part_;
  const SetCover& cover_;
  Volume volume_;
  Volume::Columns open_;
  Indices columns_;  // those of `open_`
  Indices choices_;
  int root_steps_;
  Indices taken_;
  Cost taken_cost_ = 0;
  Cost bound_ = 0;
  Work work_ = 0;
};

}  // namespace

std::unique_ptr<Relaxation> lagrangian(Part& part) { return std::make_unique<Lagrangian>(part); }

}  // namespace redblue
