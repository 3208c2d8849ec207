#include "search/portfolio.h"

#include <algorithm>

#include "search/bounds/branch_and_bound.h"
#include "search/bounds/lp_bound.h"
#include "search/local/local_search.h"

namespace redblue {
namespace {

// Most methods join late, so that an easy part is solved before they are even built.
constexpr double kLate = 150'000;
constexpr Work kLongestTurn = 2'000'000;
// The methods that keep something for each path from blue to red need that many to fit in memory.
constexpr long long kMostPaths = 6'000'000;
constexpr int kMostLpWires = 30'000;

}  // namespace

Portfolio::Portfolio(Part part, Run& run)
    : part_(std::move(part)), run_(run), size_(part_.parents.entry_count()) {
  part_.cover = as_cover(part_.weighted);
  add_proofs();
  add_local_searches();
}

void Portfolio::add_local_searches() {
  const auto add = [&](auto make, double share, double start) {
    const Random random(run_.options().seed, 16ULL * run_.options().worker + entries_.size());
    entries_.push_back(
        {Role::Search, share, start, [this, make, random] { return make(part_, random); }, nullptr});
  };
  const double soon = 20 * size_;
  if (!part_.cover) {
    add(annealing, 1, soon);
    add(flipping, 1, soon + kLate);
    return;
  }
  const bool partial = part_.cover->spare > 0;
  add(rebuilding, 1.5, size_);
  add(annealing, 0.5, soon + kLate);
  if (part_.cover->path_count() > kMostPaths) return;
  add(swapping, partial ? 1 : 0.5, soon + (partial ? 0 : kLate));
  if (!partial) add(weighting, 1, soon + kLate);
}

void Portfolio::add_proofs() {
  const auto add = [&](auto relaxation, Aim aim, double share, double start) {
    const auto make = [this, relaxation, aim] { return branch_and_bound(part_, relaxation(part_), aim); };
    entries_.push_back({Role::Prove, share, start, make, nullptr});
  };
  const bool shares = part_.cover && part_.cover->path_count() <= kMostPaths;
  const auto strongest = shares ? cost_sharing : disjoint_cuts;
  add(disjoint_cuts, Aim::Optimum, 0.5, 0);
  if (shares) {
    entries_.back().short_lived = true;
    add(cost_sharing, Aim::Optimum, 0.5, 10 * size_ + 2 * kLate);
  }
  add(strongest, Aim::NextBound, 0.15, 100 * size_ + 20 * kLate);
  if (shares || size_ > kMostLpWires) return;
  entries_.push_back(
      {Role::Prove, 0.1, 1000 * size_ + 50 * kLate, [this] { return lp_bound(part_, run_); }, nullptr});
}

Work Portfolio::take_turn() {
  Entry& entry = *std::min_element(entries_.begin(), entries_.end(),
                                   [](const Entry& a, const Entry& b) { return a.clock < b.clock; });
  if (!entry.method) entry.method = entry.make();
  const int cost = part_.cost;
  const Work work = entry.method->advance(std::min(kLongestTurn, static_cast<Work>(10 * size_) + work_ / 16));
  work_ += work;
  if (part_.cost < cost) {
    improved_at_ = work_;
    last_improver_ = &entry;
  }
  entry.clock += static_cast<double>(work) / current_share(entry);
  if (work == 0) {
    entry.clock = std::numeric_limits<double>::infinity();
    entry.method.reset();
  }
  if (part_.solved()) entries_.clear();
  return work + 1;
}

double Portfolio::current_share(const Entry& entry) const {
  if (entry.role == Role::Search) return &entry == last_improver_ ? 2 + 2 * entry.share : entry.share;
  if (entry.short_lived && work_ > 20 * kLate) return 0.05;
  // In a pool, every other worker leaves the proof to its neighbour.
  if (run_.options().worker % 2 == 1) return entry.share / 4;
  const bool stalled = work_ > 4 * improved_at_;
  // The larger the part, the less likely a proof is to finish.
  return stalled ? std::clamp(100'000 / size_, 2.0, 30.0) * entry.share : entry.share;
}

}  // namespace redblue
