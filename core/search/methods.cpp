#include "search/methods.h"

#include "search/bounds/branch_and_bound.h"
#include "search/bounds/lp_bound.h"
#include "search/local/local_search.h"

namespace redblue {
namespace {

// Most methods join late, so that an easy part is solved before they are even built.
constexpr double kLate = 150'000;
// The methods that keep something for each path from blue to red need that many to fit in memory.
constexpr long long kMostPaths = 6'000'000;
constexpr int kMostLpWires = 30'000;

double size(const Part& part) { return part.parents.entry_count(); }
double soon(const Part& part) { return 20 * size(part); }
double late(const Part& part) { return soon(part) + kLate; }

bool always(const Part& /*part*/) { return true; }
bool is_listing(const Part& part) { return part.shortlist.has_value(); }
bool wants_one(const Part& part) { return !is_listing(part); }
bool is_cover(const Part& part) { return wants_one(part) && part.cover; }
bool has_few_paths(const Part& part) { return part.cover && part.cover->path_count() <= kMostPaths; }
bool is_small_cover(const Part& part) { return wants_one(part) && has_few_paths(part); }
bool is_partial(const Part& part) { return part.cover->spare > 0; }

template <auto search>
std::unique_ptr<Method> searching(Part& part, Random random, Run& /*run*/) {
  return search(part, random);
}

template <auto relaxation, Aim aim>
std::unique_ptr<Method> branching(Part& part, Random /*random*/, Run& /*run*/) {
  return branch_and_bound(part, relaxation(part), aim);
}

Place raising_the_bound(const Part& part) {
  // Each bound that it reaches proves more of a list.
  return is_listing(part) ? Place{0.5, 0} : Place{0.15, 100 * size(part) + 20 * kLate};
}

const MethodInfo kMethods[] = {
    {"disjoint cuts", Role::Prove, always,
     [](const Part& part) {
       return Place{0.5, 0, has_few_paths(part)};
     },
     branching<disjoint_cuts, Aim::Optimum>},
    {"cost sharing", Role::Prove, has_few_paths,
     [](const Part& part) {
       return Place{0.5, 10 * size(part) + 2 * kLate};
     },
     branching<cost_sharing, Aim::Optimum>},
    {"disjoint cuts, for the next bound", Role::Prove, always,
     [](const Part& part) { return has_few_paths(part) ? Place{} : raising_the_bound(part); },
     branching<disjoint_cuts, Aim::NextBound>},
    {"cost sharing, for the next bound", Role::Prove, has_few_paths, raising_the_bound,
     branching<cost_sharing, Aim::NextBound>},
    {"plain LP", Role::Prove, [](const Part& part) { return size(part) <= kMostLpWires; },
     [](const Part& part) {
       return has_few_paths(part) ? Place{} : Place{0.1, 1000 * size(part) + 50 * kLate};
     },
     [](Part& part, Random /*random*/, Run& run) { return lp_bound(part, run); }},
    {"rebuilding", Role::Search, is_cover,
     [](const Part& part) {
       return Place{1.5, size(part)};
     },
     searching<rebuilding>},
    {"annealing", Role::Search, wants_one,
     [](const Part& part) {
       return part.cover ? Place{0.5, late(part)} : Place{1, soon(part)};
     },
     searching<annealing>},
    {"flipping", Role::Search, wants_one,
     [](const Part& part) {
       return part.cover ? Place{} : Place{1, late(part)};
     },
     searching<flipping>},
    {"swapping", Role::Search, is_small_cover,
     [](const Part& part) {
       return is_partial(part) ? Place{1, soon(part)} : Place{0.5, late(part)};
     },
     searching<swapping>},
    {"weighting", Role::Search, is_small_cover,
     [](const Part& part) {
       return is_partial(part) ? Place{} : Place{1, late(part)};
     },
     searching<weighting>},
    {"neighbours", Role::Search, is_listing,
     [](const Part& /*part*/) {
       return Place{0.3, 0};
     },
     searching<neighbours>},
};

}  // namespace

std::span<const MethodInfo> methods() { return kMethods; }

}  // namespace redblue
