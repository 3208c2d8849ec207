// Row weighting, the leading local search for Set Cover, carried over to Red-Blue. It stays just below
// the best cost: complete a set for an uncovered blue element, give up the red elements that are needed
// least, and make the blue elements that stay uncovered count for more.
#include "search/local/local_search.h"
#include "search/local/paid_cover.h"

namespace redblue {
namespace {

constexpr int kSample = 200;     // paid red elements compared in one step
constexpr int kLongestRest = 3;  // extra steps before a red element may return

class Weighting : public Method {
 public:
  Weighting(Part& part, Random random)
      : part_(part), cover_(*part.cover), random_(random), state_(part), changed_at_(cover_.red_count()) {}

  Work advance(Work budget) override {
    for (state_.work = 0; state_.work < budget && !part_.solved();) {
      if (state_.feasible()) part_.offer(state_.paid().items(), state_.cost(), "weighting");
      if (state_.cost() >= part_.cost) {
        const int red = least_needed();
        state_.refund(red);
        changed_at_[red] = step_;
        continue;
      }
      ++step_;
      for (const int blue : state_.uncovered().items()) state_.stress(blue);
      for (const int red : cover_.red_of[best_set(random_.pick(state_.uncovered().items()))]) {
        if (state_.paid().contains(red)) continue;
        state_.pay(red);
        changed_at_[red] = step_;
      }
    }
    return state_.work + 1;
  }

 private:
  // Among all paid red elements, or a sample if they are many. Ties go to the one left alone longest.
  int least_needed() {
    const Indices& paid = state_.paid().items();
    const int looks = std::min(count(paid), kSample);
    int best = -1;
    double least = 0;
    for (int i = 0; i < looks; ++i) {
      const int red = looks == count(paid) ? paid[i] : random_.pick(paid);
      const double loss =
          changed_at_[red] == step_ ? 1e18 : static_cast<double>(state_.loss(red)) / cover_.red_weight[red];
      if (best >= 0 && (loss > least || (loss == least && changed_at_[red] >= changed_at_[best]))) continue;
      best = red;
      least = loss;
    }
    state_.work += 4 * looks;
    return best;
  }

  int best_set(int blue) {
    const Work rested = step_ - 1 - random_.below(kLongestRest);
    int best = random_.pick(cover_.sets_of_blue[blue]);
    double most = 0;
    Work oldest = 0;
    for (const int set : cover_.sets_of_blue[blue]) {
      const double ratio = static_cast<double>(state_.gain(set)) / state_.price(set);
      state_.work += 4;
      if (ratio < most) continue;
      Work changed = 0;
      for (const int red : cover_.red_of[set]) {
        if (!state_.paid().contains(red)) changed = std::max(changed, changed_at_[red]);
      }
      state_.work += 2 * cover_.red_of.degree(set);
      if (changed >= rested || (ratio == most && changed >= oldest)) continue;
      best = set;
      most = ratio;
      oldest = changed;
    }
    return best;
  }

  Part& part_;
  const Cover& cover_;
  Random random_;
  PaidCover state_;
  std::vector<Work> changed_at_;
  Work step_ = kLongestRest + 1;
};

}  // namespace

std::unique_ptr<Method> weighting(Part& part, Random random) {
  return std::make_unique<Weighting>(part, random);
}

}  // namespace redblue
