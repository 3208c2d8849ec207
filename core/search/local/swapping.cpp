// Tabu search, at its best on Min k-Union and partial cover. It stays just below the best cost, and swaps
// single red elements to cover as much as it can. One move adds or drops a whole vertex with all its edges.
#include "search/local/local_search.h"
#include "search/local/paid_cover.h"

namespace redblue {
namespace {

constexpr int kRestWhenUnpaid = 10;  // the most steps before a change may be undone
constexpr int kRestWhenPaid = 4;
constexpr int kPatience = 2000;  // steps without progress before a restart
constexpr double kWholeSetChance = 0.05;

class Swapping : public Method {
 public:
  Swapping(Part& part, Random random)
      : part_(part), cover_(*part.cover), random_(random), state_(part), tabu_until_(cover_.red_count()) {}

  Work advance(Work budget) override {
    for (state_.work = 0; state_.work < budget && !part_.solved();) {
      if (state_.feasible()) part_.offer(state_.paid().items(), state_.cost(), "swapping");
      if (state_.cost() >= part_.cost) {
        const int red = choose(true);
        state_.refund(red);
        tabu_until_[red] = step_ + 2 + random_.below(kRestWhenUnpaid);
        continue;
      }
      ++step_;
      if (state_.missed_weight() < least_missed_) {
        least_missed_ = state_.missed_weight();
        improved_at_ = step_;
      }
      if (step_ - improved_at_ > kPatience) {
        restart();
      } else if (const int red = choose(false); state_.promise(red) > 0 && !random_.chance(kWholeSetChance)) {
        pay(red);
      } else {
        complete_a_set();
      }
    }
    return state_.work + 1;
  }

 private:
  // The paid red element with the least loss, or the unpaid one with the most promise.
  int choose(bool paid) {
    int best = -1;
    double most = 0;
    int ties = 0;
    const auto consider = [&](int red, Work worth) {
      const double score =
          static_cast<double>(worth) / cover_.red_weight[red] - (tabu_until_[red] > step_ ? 1e12 : 0);
      if (best >= 0 && score < most) return;
      ties = best >= 0 && score == most ? ties + 1 : 1;
      if (random_.below(ties) == 0) best = red;
      most = score;
    };
    if (paid) {
      for (const int red : state_.paid().items()) consider(red, -state_.loss(red));
    } else {
      for (int red = 0; red < cover_.red_count(); ++red) {
        if (!state_.paid().contains(red) &&
            (best < 0 || state_.promise(red) >= most * cover_.red_weight[red]))
          consider(red, state_.promise(red));
      }
    }
    state_.work += paid ? 5 * state_.paid().size() : 2 * cover_.red_count();
    return best;
  }

  void pay(int red) {
    state_.pay(red);
    tabu_until_[red] = step_ + 1 + random_.below(kRestWhenPaid);
  }

  double worth(int set) const { return static_cast<double>(state_.gain(set)) / state_.price(set); }

  // The cheapest of a few sets, for when no single red element gains anything.
  void complete_a_set(int looks = 16) {
    int best = -1;
    for (int i = 0; i < looks; ++i) {
      const int set = random_.pick(cover_.sets_of_blue[random_.pick(state_.uncovered().items())]);
      if (best < 0 || worth(set) > worth(best)) best = set;
    }
    state_.work += 10 * looks;
    for (const int red : cover_.red_of[best]) {
      if (!state_.paid().contains(red)) pay(red);
    }
  }

  // Gives up some or all of the red elements, and grows again from a random set.
  void restart() {
    const int kept = random_.chance(0.5) ? 0 : state_.paid().size() / 2;
    while (state_.paid().size() > kept) state_.refund(random_.pick(state_.paid().items()));
    complete_a_set(1);
    least_missed_ = std::numeric_limits<int>::max();
  }

  Part& part_;
  const Cover& cover_;
  Random random_;
  PaidCover state_;
  std::vector<Work> tabu_until_;
  Work step_ = 0;
  Work improved_at_ = 0;
  int least_missed_ = std::numeric_limits<int>::max();
};

}  // namespace

std::unique_ptr<Method> swapping(Part& part, Random random) {
  return std::make_unique<Swapping>(part, random);
}

}  // namespace redblue
