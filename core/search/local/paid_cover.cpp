#include "search/local/paid_cover.h"

#include <algorithm>

namespace redblue {

PaidCover::PaidCover(const Part& part)
    : cover_(*part.cover),
      paid_(cover_.red_count()),
      uncovered_(cover_.blue_count()),
      sets_(cover_.set_count()),
      importance_(cover_.blue_weight.begin(), cover_.blue_weight.end()),
      holders_(cover_.blue_count()),
      needs_(cover_.blue_count()),
      loss_(cover_.red_count()),
      promise_(cover_.red_count()) {
  for (int set = 0; set < cover_.set_count(); ++set) {
    for (const int red : cover_.red_of[set]) shift(set, red, 1);
  }
  for (int blue = 0; blue < cover_.blue_count(); ++blue) {
    uncovered_.insert(blue);
    missed_weight_ += cover_.blue_weight[blue];
    add_gain(blue, importance_[blue]);
  }
  for (const int red : part.best) pay(red);
}

// The red element becomes unpaid in the set (by 1), or paid (by -1).
inline void PaidCover::shift(int set, int red, int by) {
  Set& state = sets_[set];
  if (state.unpaid == 1) promise_[state.unpaid_xor] -= state.gain;
  state.unpaid += by;
  state.unpaid_xor ^= red;
  state.price += by * cover_.red_weight[red];
  if (state.unpaid == 1) promise_[state.unpaid_xor] += state.gain;
}

void PaidCover::pay(int red) {
  paid_.insert(red);
  cost_ += cover_.red_weight[red];
  work += 5 + 4 * cover_.sets_of_red.degree(red);
  for (const int set : cover_.sets_of_red[red]) {
    shift(set, red, -1);
    if (sets_[set].unpaid > 0) continue;
    for (const int blue : cover_.blue_of[set]) add_holder(blue, set);
  }
}

void PaidCover::refund(int red) {
  paid_.erase(red);
  cost_ -= cover_.red_weight[red];
  work += 5 + 4 * cover_.sets_of_red.degree(red);
  for (const int set : cover_.sets_of_red[red]) {
    shift(set, red, 1);
    if (sets_[set].unpaid > 1) continue;
    for (const int blue : cover_.blue_of[set]) remove_holder(blue, set);
  }
}

void PaidCover::stress(int blue) {
  ++importance_[blue];
  add_gain(blue, 1);
}

void PaidCover::add_gain(int blue, Work amount) {
  work += 4 + 2 * cover_.sets_of_blue.degree(blue);
  for (const int set : cover_.sets_of_blue[blue]) {
    Set& state = sets_[set];
    state.gain += amount;
    if (state.unpaid == 1) promise_[state.unpaid_xor] += amount;
  }
}

void PaidCover::add_holder(int blue, int set) {
  holders_[blue].push_back(set);
  if (holders_[blue].size() > 1) return keep_needs_within(blue, set);
  uncovered_.erase(blue);
  missed_weight_ -= cover_.blue_weight[blue];
  add_gain(blue, -importance_[blue]);
  set_needs(blue, set);
}

void PaidCover::remove_holder(int blue, int set) {
  Indices& holders = holders_[blue];
  *std::find(holders.begin(), holders.end(), set) = holders.back();
  holders.pop_back();
  work += 8 + count(holders);
  for (const int red : needs_[blue]) loss_[red] -= importance_[blue];
  needs_[blue].clear();
  if (holders.empty()) {
    uncovered_.insert(blue);
    missed_weight_ += cover_.blue_weight[blue];
    return add_gain(blue, importance_[blue]);
  }
  set_needs(blue, holders[0]);
  for (int i = 1; i < count(holders) && !needs_[blue].empty(); ++i) keep_needs_within(blue, holders[i]);
}

void PaidCover::set_needs(int blue, int set) {
  work += 8 + 3 * cover_.red_of.degree(set);
  for (const int red : cover_.red_of[set]) {
    needs_[blue].push_back(red);
    loss_[red] += importance_[blue];
  }
}

void PaidCover::keep_needs_within(int blue, int set) {
  Indices& needs = needs_[blue];
  const std::span<const int> kept = cover_.red_of[set];
  work += 8 + (needs.empty() ? 0 : 2 * (count(needs) + count(kept)));
  auto at = kept.begin();
  int size = 0;
  for (const int red : needs) {
    while (at != kept.end() && *at < red) ++at;
    if (at != kept.end() && *at == red) {
      needs[size++] = red;
    } else {
      loss_[red] -= importance_[blue];
    }
  }
  needs.resize(size);
}

}  // namespace redblue
