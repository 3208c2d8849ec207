#include "search/portfolio.h"

#include <algorithm>

namespace redblue {
namespace {

constexpr Work kLongestTurn = 2'000'000;
constexpr double kShortestTurnPerWire = 10;
constexpr int kTurnsPerDoubling = 16;  // turns grow with the work done
constexpr int kStallFactor = 4;

}  // namespace

Portfolio::Portfolio(Part part, Run& run)
    : part_(std::move(part)), run_(run), size_(part_.parents.entry_count()) {
  for (const MethodInfo& info : methods()) {
    if (!info.applies(part_)) continue;
    const Place place = info.place(part_, {});
    if (place.share > 0) entries_.push_back({&info, place.start, nullptr});
  }
}

Work Portfolio::take_turn() {
  Entry& entry = *std::min_element(entries_.begin(), entries_.end(),
                                   [](const Entry& a, const Entry& b) { return a.clock < b.clock; });
  if (!entry.method) {
    const int stream = 16 * run_.options().worker + static_cast<int>(&entry - entries_.data());
    entry.method = entry.info->make(part_, Random(run_.options().seed, stream), run_);
  }
  const Cost cost = part_.cost;
  const Work work = entry.method->advance(
      std::min(kLongestTurn, static_cast<Work>(kShortestTurnPerWire * size_) + work_ / kTurnsPerDoubling));
  work_ += work + 1;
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
}  // namespace redblue

bool Portfolio::adopt(const std::vector<char>& hint) {
  if (part_.solved()) return false;
  const Cost cost = part_.cost;
  const Indices variables = part_.answer_near(hint);
  part_.offer(variables, part_.circuit().weights.of_paid(variables), "another-worker");
  return part_.cost < cost;
}

double Portfolio::current_share(const Entry& entry) const {
  const double share = entry.info->place(part_, {work_, work_ > kStallFactor * improved_at_}).share;
  if (entry.info->role == Role::Search) return &entry == last_improver_ ? 2 + 2 * share : share;
  // In a pool, every other worker leaves the proof to its neighbour.
  return run_.options().worker % 2 == 1 ? share / 8 : share;
}

}  // namespace redblue
