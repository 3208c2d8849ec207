// A Lagrangian bound for covers. Share each red element's weight among the blue elements; let each blue
// element take the set that is cheapest at its own shares; add up the cheapest blue elements that are
// needed. Any sharing gives a bound, and the best one gives that of the strong LP, which assigns each
// blue element to sets. Subgradient steps improve the shares, which carry over from node to node.
//
// The items are the red elements.
#include <algorithm>
#include <cmath>

#include "search/bounds/open_cover.h"

namespace redblue {
namespace {

class CostSharing : public Relaxation {
 public:
  explicit CostSharing(Part& part)
      : part_(part),
        weight_(part.weight),
        open_(*part.cover),
        kept_share_(open_.all_pairs()),
        reds_(weight_.size()),
        farthest_aim_(static_cast<double>(part.circuit().weights.of_paid(part.best))) {}

  const char* name() const override { return "cost-sharing"; }
  int item_count() const override { return count(weight_); }

  Verdict examine(Decisions& decisions, Cost cutoff, bool at_root) override {
    const bool possible = open_.narrow(decisions, cutoff);
    work_ = open_.work();
    if (possible && open_.still_needed <= 0) part_.offer(open_.taken, open_.cost, "branch-and-bound");
    if (!possible || open_.still_needed <= 0) return {Verdict::kClosed, 0, work_};

    // The root gets many batches of ever shorter steps, as its bound holds for the whole part.
    const bool settling = at_root && root_pace_ > 0.01;
    const double value = settling ? improve(cutoff, part_.cost, root_pace_) : improve(cutoff, cutoff, 2);
    const Cost bound = bound_from(value);
    if (bound >= cutoff) return {Verdict::kClosed, bound, work_};
    if (!settling) return {most_contested_red(), bound, work_};
    if (value < root_value_ * 1.001) root_pace_ *= 0.8;
    root_value_ = std::max(root_value_, value);
    return {Verdict::kAgain, bound, work_};
  }

 private:
  struct Red {
    double total = 0;
    double correction = 0;
    int pairs = 0;
    int sharers = 0;  // pairs with a share above 0
    int uses = 0;     // by the options chosen at this node
  };
  struct Choice {
    double price;
    int weight;
    int option;
  };

  // The margin covers the rounding errors of the shares, which are in single precision.
  Cost bound_from(double value) const {
    return open_.cost + static_cast<Cost>(std::ceil(value * (1 - 1e-6) - 1e-6));
  }

  // Returns the best value seen. A step's length is Polyak's, for reaching `aim`.
  double improve(Cost cutoff, Cost aim, double pace) {
    const int steps = std::clamp(2'000'000 / count(open_.entries), 1, 10);
    share_.clear();
    for (const int pair : open_.pairs) share_.push_back(kept_share_[pair]);
    std::fill(reds_.begin(), reds_.end(), Red{});
    for (const int red : open_.red) ++reds_[red].pairs;
    double best = 0;
    for (int step = 0;; ++step) {
      restore_totals();
      const double value = choose();
      best = std::max(best, value);
      if (bound_from(best) >= cutoff || step == steps) break;
      raise_chosen_shares(pace * std::min(aim - open_.cost - value, farthest_aim_));
    }
    for (int i = 0; i < count(share_); ++i) kept_share_[open_.pairs[i]] = share_[i];
    return best;
  }

  // Brings each red element's shares back to its weight: by an equal shift, then exactly by scaling.
  void restore_totals() {
    for (Red& red : reds_) red = {0, 0, red.pairs, 0, red.uses};
    for (int i = 0; i < count(share_); ++i) {
      reds_[open_.red[i]].total += share_[i];
      reds_[open_.red[i]].sharers += share_[i] > 0;
    }
    for (int index = 0; index < count(reds_); ++index) {
      Red& red = reds_[index];
      const double excess = std::exchange(red.total, 0) - weight_[index];
      red.correction = excess / std::max(1, excess > 0 ? red.sharers : red.pairs);
    }
    for (int i = 0; i < count(share_); ++i) {
      Red& red = reds_[open_.red[i]];
      share_[i] = std::max(0.0F, share_[i] - static_cast<float>(red.correction));
      red.total += share_[i];
    }
    for (int index = 0; index < count(reds_); ++index)
      reds_[index].correction = weight_[index] / std::max(1e-9, reds_[index].total);
    for (int i = 0; i < count(share_); ++i) share_[i] *= static_cast<float>(reds_[open_.red[i]].correction);
    work_ += 6 * count(share_) + 8 * count(reds_);
  }

  // Leaves the needed blue elements' cheapest options in `choices_`, and returns their price.
  double choose() {
    choices_.clear();
    for (const OpenCover::Blue& blue : open_.blues) {
      Choice cheapest{std::numeric_limits<double>::max(), blue.weight, 0};
      for (int option = blue.first_option; option < blue.end_option; ++option) {
        double price = 0;
        for (int at = open_.starts[option]; at < open_.starts[option + 1]; ++at)
          price += share_[open_.entries[at]];
        if (price < cheapest.price) cheapest = {price, blue.weight, option};
      }
      choices_.push_back(cheapest);
    }
    work_ += count(open_.entries) + 6 * count(open_.starts);
    if (open_.in_reach > open_.still_needed) {
      std::stable_sort(choices_.begin(), choices_.end(), [](const Choice& a, const Choice& b) {
        return a.price / a.weight < b.price / b.weight;
      });
      work_ += 40 * count(choices_);
    }
    double total = 0;
    int used = 0;
    for (int left = open_.still_needed; left > 0; left -= choices_[used++].weight) {
      total += choices_[used].price * std::min(left, choices_[used].weight) / choices_[used].weight;
    }
    choices_.resize(used);
    return total;
  }

  void raise_chosen_shares(double in_all) {
    int entries = 0;
    for (const Choice& choice : choices_)
      entries += open_.starts[choice.option + 1] - open_.starts[choice.option];
    const auto step = static_cast<float>(in_all / entries);
    for (const Choice& choice : choices_) {
      for (int at = open_.starts[choice.option]; at < open_.starts[choice.option + 1]; ++at) {
        share_[open_.entries[at]] += step;
        ++reds_[open_.red[open_.entries[at]]].uses;
      }
    }
  }

  int most_contested_red() const {
    const auto score = [&](int red) { return static_cast<double>(reds_[red].uses) * weight_[red]; };
    int best = 0;
    for (int red = 1; red < count(reds_); ++red) {
      if (score(red) > score(best)) best = red;
    }
    return best;
  }

  Part& part_;
  const std::vector<Cost>& weight_;
  OpenCover open_;
  std::vector<float> kept_share_;  // of all pairs
  std::vector<float> share_;       // of the open ones
  std::vector<Red> reds_;
  std::vector<Choice> choices_;
  double farthest_aim_;  // a shortlist's cutoff can be far above any good answer
  double root_pace_ = 2;
  double root_value_ = 0;
  Work work_ = 0;
};

}  // namespace

std::unique_ptr<Relaxation> cost_sharing(Part& part) { return std::make_unique<CostSharing>(part); }

}  // namespace redblue
