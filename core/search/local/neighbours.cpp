// Fills a shortlist: take a listed answer, do without one of its variables, and mend it cheaply.
#include <algorithm>

#include "baseline/greedy.h"
#include "search/local/local_search.h"

namespace redblue {
namespace {

class Neighbours : public Method {
 public:
  Neighbours(Part& part, Random random) : part_(part), random_(random) {}

  Work advance(Work budget) override {
    const Work per_move = 20LL * part_.parents.entry_count();
    Work work = 0;
    for (; work < budget && !part_.solved(); work += per_move) move();
    return work + 1;
  }

 private:
  void move() {
    constexpr double kOutOfReach = 1e100;
    const auto& entries = part_.shortlist->entries();
    const Indices& answer = entries[random_.below(1 + random_.below(count(entries)))].variables;
    std::vector<double> prices;
    for (const Cost weight : part_.weight)
      prices.push_back(static_cast<double>(weight) * (1 + random_.unit()));
    for (const int variable : answer) prices[variable] = 0;
    // A witness pays for a variable at each use, so it overlooks one that serves many gates unless that is
    // free.
    if (random_.chance(0.5)) prices[random_.below(count(prices))] = 0;
    prices[random_.pick(answer)] = kOutOfReach;
    const Indices variables = cheapest_witness(part_.circuit(), prices);
    part_.offer(variables, part_.circuit().weights.of_paid(variables), "neighbours");
  }

  Part& part_;
  Random random_;
};

}  // namespace

std::unique_ptr<Method> neighbours(Part& part, Random random) {
  return std::make_unique<Neighbours>(part, random);
}

}  // namespace redblue
