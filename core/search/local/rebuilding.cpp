// Ruin and recreate: drop a few whole sets, cover again greedily with some noise, and accept the result
// as simulated annealing would. It suits instances whose sets are large or overlap heavily.
#include "search/local/cooling.h"
#include "search/local/index_set.h"
#include "search/local/local_search.h"

namespace redblue {
namespace {

constexpr int kMostRuinedRed = 3;
constexpr int kMostDroppedSets = 10;
constexpr int kLooksWhenPartial = 30;  // blue elements compared for one pick
constexpr int kLooks = 2;
constexpr double kHopedSaving = 3;  // in typical weights, from sets that the new ones make needless
constexpr double kNoise = 0.3;
constexpr double kNoiseWhenDropped = 1.5;

class Rebuilding : public Method {
 public:
  Rebuilding(Part& part, Random random)
      : part_(part),
        cover_(*part.cover),
        random_(random),
        chosen_(cover_.set_count()),
        paid_(cover_.red_count()),
        uncovered_(cover_.blue_count()),
        red_users_(cover_.red_count()),
        blue_users_(cover_.blue_count()),
        price_(cover_.set_count()),
        gain_(cover_.set_count()),
        dropped_in_(cover_.set_count(), -1),
        checked_in_(cover_.set_count(), -1),
        cooling_(part, 0.6, 0.15, 150) {
    for (int red = 0; red < cover_.red_count(); ++red) {
      for (const int set : cover_.sets_of_red[red]) price_[set] += cover_.red_weight[red];
    }
    for (int blue = 0; blue < cover_.blue_count(); ++blue) mark_covered(blue, -1);
  }

  Work advance(Work budget) override {
    for (work_ = 0; work_ < budget && !part_.solved();) {
      const Work before = work_;
      if (missed_weight_ > cover_.spare) {
        add(next_set());  // the first answer is built a set at a time, to keep turns short
      } else {
        rebuild();
      }
      if (missed_weight_ <= cover_.spare) part_.offer(paid_.items(), cost_, "rebuilding");
      cooling_.pass(work_ - before);
    }
    return work_ + 1;
  }

 private:
  void rebuild() {
    const Cost most = cost_ + cooling_.allowance(random_);
    ++round_;
    changes_.clear();
    ruin();
    const int first_added = count(changes_);
    while (missed_weight_ > cover_.spare && cost_ <= most + kHopedSaving * part_.typical_weight)
      add(next_set());
    if (missed_weight_ <= cover_.spare) drop_needless_near(first_added);
    if (missed_weight_ <= cover_.spare && cost_ <= most) return;
    for (int i = count(changes_) - 1; i >= 0; --i) toggle(changes_[i]);
  }

  // Drops every chosen set on a red element, for a few red elements that lie near each other.
  void ruin() {
    int set = random_.pick(chosen_.items());
    for (int left = random_.between(1, kMostRuinedRed); left > 0; --left) {
      for (const int holder : cover_.sets_of_red[random_.pick(cover_.red_of[set])]) {
        if (chosen_.contains(holder) && (holder == set || count(changes_) < kMostDroppedSets)) drop(holder);
      }
      for (int tries = 0; left > 1 && tries < 20 && !chosen_.contains(set); ++tries)
        set = chosen_neighbour().value_or(set);
    }
  }

  // A chosen set that overlaps a set that could stand in for a dropped one.
  std::optional<int> chosen_neighbour() {
    const int rival = random_.pick(cover_.sets_of_blue[random_.pick(cover_.blue_of[random_.pick(changes_)])]);
    const auto neighbours = random_.chance(0.5) ? cover_.sets_of_red[random_.pick(cover_.red_of[rival])]
                                                : cover_.sets_of_blue[random_.pick(cover_.blue_of[rival])];
    work_ += 20 + count(neighbours);
    for (const int neighbour : neighbours) {
      if (chosen_.contains(neighbour)) return neighbour;
    }
    return std::nullopt;
  }

  // The best ratio among the sets of a few uncovered blue elements. A set just dropped looks dearer.
  int next_set() {
    const int still_needed = missed_weight_ - cover_.spare;
    int best = -1;
    double least = 0;
    for (int looks = cover_.spare > 0 ? kLooksWhenPartial : kLooks; looks > 0; --looks) {
      const auto sets = cover_.sets_of_blue[random_.pick(uncovered_.items())];
      for (const int set : sets) {
        const double ratio = (price_[set] + 0.01 * part_.typical_weight) / std::min(gain_[set], still_needed);
        if (best >= 0 && ratio >= least) continue;
        const double blurred =
            ratio * (1 + (dropped_in_[set] == round_ ? kNoiseWhenDropped : kNoise) * random_.unit());
        if (best >= 0 && blurred >= least) continue;
        best = set;
        least = blurred;
      }
      work_ += 8 + 4 * count(sets);
    }
    return best;
  }

  // Only a set that shares a blue element with a new one can have become needless.
  void drop_needless_near(int first_added) {
    for (int i = first_added, end = count(changes_); i < end; ++i) {
      for (const int blue : cover_.blue_of[changes_[i]]) {
        ++work_;
        if (blue_users_[blue] != 2) continue;
        for (const int set : cover_.sets_of_blue[blue]) {
          if (chosen_.contains(set) && std::exchange(checked_in_[set], round_) != round_ && needless(set))
            drop(set);
        }
        work_ += cover_.sets_of_blue.degree(blue);
      }
    }
  }

  bool needless(int set) {
    int spare = cover_.spare - missed_weight_;
    for (const int blue : cover_.blue_of[set]) {
      ++work_;
      if (blue_users_[blue] == 1 && (spare -= cover_.blue_weight[blue]) < 0) return false;
    }
    return true;
  }

  void add(int set) {
    changes_.push_back(set);
    toggle(set);
  }

  void drop(int set) {
    dropped_in_[set] = round_;
    add(set);
  }

  void toggle(int set) {
    const int by = chosen_.contains(set) ? -1 : 1;
    const int threshold = by > 0 ? 1 : 0;
    by > 0 ? chosen_.insert(set) : chosen_.erase(set);
    for (const int red : cover_.red_of[set]) {
      if ((red_users_[red] += by) == threshold) mark_paid(red, by);
    }
    for (const int blue : cover_.blue_of[set]) {
      if ((blue_users_[blue] += by) == threshold) mark_covered(blue, by);
    }
    work_ += 10 + 2 * (cover_.red_of.degree(set) + cover_.blue_of.degree(set));
  }

  void mark_paid(int red, int by) {
    const Cost change = by * cover_.red_weight[red];
    by > 0 ? paid_.insert(red) : paid_.erase(red);
    cost_ += change;
    for (const int set : cover_.sets_of_red[red]) price_[set] -= change;
    work_ += 8 + cover_.sets_of_red.degree(red);
  }

  void mark_covered(int blue, int by) {
    const int change = by * cover_.blue_weight[blue];
    by > 0 ? uncovered_.erase(blue) : uncovered_.insert(blue);
    missed_weight_ -= change;
    for (const int set : cover_.sets_of_blue[blue]) gain_[set] -= change;
    work_ += 8 + cover_.sets_of_blue.degree(blue);
  }

  Part& part_;
  const Cover& cover_;
  Random random_;
  IndexSet chosen_;
  IndexSet paid_;
  IndexSet uncovered_;
  Indices red_users_;
  Indices blue_users_;
  std::vector<Cost> price_;       // the weight of each set's unpaid red elements
  Indices gain_;                  // and of its uncovered blue ones
  std::vector<Work> dropped_in_;  // the round
  std::vector<Work> checked_in_;
  Cooling cooling_;
  Indices changes_;  // the sets toggled in this round
  Cost cost_ = 0;
  int missed_weight_ = 0;
  Work round_ = 0;
  Work work_ = 0;
};

}  // namespace

std::unique_ptr<Method> rebuilding(Part& part, Random random) {
  return std::make_unique<Rebuilding>(part, random);
}

}  // namespace redblue
