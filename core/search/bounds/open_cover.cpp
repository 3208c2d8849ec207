#include "search/bounds/open_cover.h"

#include <algorithm>

namespace redblue {

OpenCover::OpenCover(const Cover& cover) : cover_(cover), price_(cover.set_count()) {
  Indices latest_pair(cover.red_count(), -1);
  Indices option;
  for (int blue = 0; blue < cover.blue_count(); ++blue) {
    const int first_pair = all_pairs();
    for (const int set : cover.sets_of_blue[blue]) {
      option.clear();
      for (const int element : cover.red_of[set]) {
        if (latest_pair[element] < first_pair) {
          latest_pair[element] = all_pairs();
          red_of_pair_.push_back(element);
        }
        option.push_back(latest_pair[element]);
      }
      pairs_of_option_.add(option);
    }
  }
  position_of_pair_.assign(all_pairs(), -1);
}

bool OpenCover::narrow(const Decisions& decisions, Cost cutoff) {
  price_sets(decisions, cutoff);
  for (const int pair : pairs) position_of_pair_[pair] = -1;
  for (Indices* list : {&pairs, &red, &entries}) list->clear();
  blues.clear();
  starts.assign(1, 0);
  still_needed = cover_.required;
  in_reach = 0;
  if (cost >= cutoff) return false;

  for (int blue = 0; blue < cover_.blue_count(); ++blue) {
    const std::span<const int> sets = cover_.sets_of_blue[blue];
    if (std::any_of(sets.begin(), sets.end(), [&](int set) { return price_[set] == 0; })) {
      still_needed -= cover_.blue_weight[blue];
      continue;
    }
    const int first_option = count(starts) - 1;
    for (int i = 0; i < count(sets); ++i) {
      if (cost + price_[sets[i]] < cutoff)
        add_option(pairs_of_option_[cover_.sets_of_blue.offset(blue) + i], decisions);
    }
    if (count(starts) - 1 == first_option) continue;
    blues.push_back({cover_.blue_weight[blue], first_option, count(starts) - 1});
    in_reach += cover_.blue_weight[blue];
  }
  return in_reach >= still_needed;
}

void OpenCover::price_sets(const Decisions& decisions, Cost cutoff) {
  taken.clear();
  cost = 0;
  std::fill(price_.begin(), price_.end(), 0);
  for (int element = 0; element < cover_.red_count(); ++element) {
    if (decisions[element] == Decisions::Taken) {
      taken.push_back(element);
      cost += cover_.red_weight[element];
      continue;
    }
    const Cost price = decisions[element] == Decisions::Open ? cover_.red_weight[element] : cutoff;
    for (const int set : cover_.sets_of_red[element]) price_[set] = std::min(cutoff, price_[set] + price);
  }
}

void OpenCover::add_option(std::span<const int> its_pairs, const Decisions& decisions) {
  for (const int pair : its_pairs) {
    if (decisions[red_of_pair_[pair]] != Decisions::Open) continue;
    if (position_of_pair_[pair] < 0) {
      position_of_pair_[pair] = count(pairs);
      pairs.push_back(pair);
      red.push_back(red_of_pair_[pair]);
    }
    entries.push_back(position_of_pair_[pair]);
  }
  starts.push_back(count(entries));
}

}  // namespace redblue
