#include "paper/red_blue/candidates.h"

#include <algorithm>
#include <cmath>

#include "paper/formulas.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

constexpr int kLeaders = 8;
// Up to this size the runners-up are solved too, so that a class sees their true values and not bounds.
constexpr int kClassroomSets = 64;

int position_in(Indices& list, Indices& positions, int element) {
  if (positions[element] < 0) {
    positions[element] = count(list);
    list.push_back(element);
  }
  return positions[element];
}

}  // namespace

Candidates::Candidates(const RedBlue& instance, const DegreePartition& partition,
                       const std::vector<char>& covered, int budget)
    : instance_(instance),
      partition_(partition),
      covered_(covered),
      budget_(budget),
      red_position_(instance.red_count, -1),
      blue_position_(instance.blue_count, -1) {
  for (int part = 0; part < count(partition.classes); ++part) add_class(part);
}

void Candidates::add_class(int part) {
  const DegreePartition::Class& members = partition_.classes[part];
  const Adjacency holders = Adjacency(count(members.sets), [&](int j) -> const Indices& {
                              return instance_.sets[members.sets[j]].red;
                            }).transposed(instance_.red_count);
  // Red elements with equal neighbourhoods share one LP.
  std::set<Indices> seen;
  for (int red = 0; red < instance_.red_count; ++red) {
    if (holders.degree(red) == 0 || !partition_.counts(members, red)) continue;
    ++pairs_;
    const auto [sets, is_new] = seen.insert(looked_up(members.sets, holders[red]));
    if (!is_new) continue;
    double blue = 0;
    for (int set : *sets) blue += count(instance_.sets[set].blue);
    sets_.add(*sets);
    candidates_.push_back({part, red, blue, -1, {}});
    enqueue(count(candidates_) - 1);
  }
}

void Candidates::enqueue(int index) {
  const Candidate& candidate = candidates_[index];
  // Rounded, so that equal values tie and the lower index wins.
  const double score = std::round(candidate.value / kTolerance) / partition_.classes[candidate.part].degree;
  if (score > 0) queue_.emplace(-score, index);
}

Neighbourhood Candidates::neighbourhood(int part, std::span<const int> sets) const {
  Neighbourhood local;
  Indices list;
  for (int set : sets) {
    list.clear();
    for (int blue : instance_.sets[set].blue) {
      if (!covered_[blue]) list.push_back(position_in(local.blue, blue_position_, blue));
    }
    if (list.empty()) continue;
    local.sets.push_back(set);
    local.blue_of.add(list);
    list.clear();
    for (int red : instance_.sets[set].red) {
      if (partition_.counts(partition_.classes[part], red))
        list.push_back(position_in(local.red, red_position_, red));
    }
    local.red_of.add(list);
  }
  for (int red : local.red) red_position_[red] = -1;
  for (int blue : local.blue) blue_position_[blue] = -1;
  return local;
}

void Candidates::estimate(Candidate& candidate, const Neighbourhood& local) const {
  if (candidate.reach == count(local.blue)) return;
  candidate.reach = count(local.blue);
  if (count(local.red) <= budget_) {
    // Every red element fits the budget, so x = 1 is optimal.
    candidate.value = candidate.reach;
    candidate.x.assign(local.sets.size(), 1);
  } else {
    candidate.value = std::min(candidate.value, local_lp_bound(local, budget_));
    candidate.x.clear();
  }
}

bool Candidates::settle(int rank, Run& run) {
  while (rank < count(queue_)) {
    if (run.out_of_time()) return false;
    const auto entry = std::next(queue_.begin(), rank);
    const int index = entry->second;
    Candidate& candidate = candidates_[index];
    const Neighbourhood local = neighbourhood(candidate.part, sets_[index]);
    if (candidate.reach != count(local.blue)) {
      estimate(candidate, local);
    } else if (candidate.x.empty()) {
      std::optional<LocalSolution> solution = solve_local_lp(local, budget_, run);
      if (!solution) return false;
      candidate.value = solution->value;
      candidate.x = std::move(solution->x);
    } else {
      break;
    }
    queue_.erase(entry);
    enqueue(index);
  }
  return true;
}

std::optional<Candidates::Choice> Candidates::choose(Run& run) {
  run.tally("eagerLpSolves", pairs_);
  const int wanted = count(instance_.sets) <= kClassroomSets ? kLeaders : 1;
  for (int rank = 0; rank < wanted; ++rank) {
    if (!settle(rank, run)) return std::nullopt;
  }
  if (queue_.empty()) return std::nullopt;
  const int index = queue_.begin()->second;
  const Candidate& leader = candidates_[index];
  return Choice{leader.part, leader.red, neighbourhood(leader.part, sets_[index]), {leader.value, leader.x}};
}

std::vector<Record> Candidates::leaders() const {
  std::vector<Record> records;
  for (auto entry = queue_.begin(); entry != queue_.end() && count(records) < kLeaders; ++entry) {
    Candidate candidate = candidates_[entry->second];
    estimate(candidate, neighbourhood(candidate.part, sets_[entry->second]));
    records.push_back({{"part", candidate.part},
                       {"red", candidate.red},
                       {"value", candidate.value},
                       {"score", candidate.value / partition_.classes[candidate.part].degree},
                       {"exact", !candidate.x.empty() || candidate.reach == 0}});
  }
  return records;
}

}  // namespace redblue::paper
