#include "search/methods.h"

#include <algorithm>

#include "search/bounds/branch_and_bound.h"
#include "search/bounds/cutting_planes.h"
#include "search/bounds/lp_bound.h"
#include "search/local/local_search.h"

namespace redblue {
namespace {

// Most methods join late, so that an easy part is solved before they are even built.
constexpr double kLate = 150'000;
// By then a stronger bound has overtaken disjoint cuts, which are quickest on small parts.
constexpr Work kShortLife = 3'000'000;
// The methods that keep something for each path from blue to red need that many to fit in memory.
constexpr long long kMostPaths = 6'000'000;
constexpr int kMostLpWires = 30'000;
// With fewer columns to a row, cuts tighten the LP. With more, row prices single out a core.
constexpr double kWideRow = 12;
// In Set Cover, branching closes a gap of more than this many typical weights only on a tiny part.
constexpr double kWidestClosedGap = 3.5;
constexpr double kTinyCover = 2000;
// Below that gap, a cover with few rows is likely to be proven, so the proof gets most of the early work.
constexpr int kMostRowsClosed = 600;
constexpr Work kProofFirst = 300'000'000;

double size(const Part& part) { return part.parents.entry_count(); }
double soon(const Part& part) { return 20 * size(part); }
double late(const Part& part) { return soon(part) + kLate; }
double last(const Part& part) { return 100 * size(part) + 20 * kLate; }

bool always(const Part& /*part*/) { return true; }
bool is_listing(const Part& part) { return part.shortlist.has_value(); }
bool wants_one(const Part& part) { return !is_listing(part); }
bool has_few_paths(const Part& part) { return part.cover && part.cover->path_count <= kMostPaths; }
bool is_partial(const Part& part) { return part.cover->spare > 0; }
bool has_rows(const Part& part) { return part.set_cover.has_value(); }
bool is_wide(const Part& part) { return size(part) > kWideRow * part.set_cover->row_count(); }
bool has_own_bound(const Part& part) { return has_few_paths(part) || has_rows(part); }

template <auto condition>
bool wants_one_and(const Part& part) {
  return wants_one(part) && condition(part);
}

// Once the searches stall the proofs get more, and the smaller the part the more, as they may then finish.
double proof_share(const Part& part, Standing standing) {
  if (has_rows(part) && wants_one(part) && size(part) > kTinyCover) {
    const double gap = static_cast<double>(part.cost - part.bound) / part.typical_weight;
    if (gap > kWidestClosedGap) return std::max(0.05, kTinyCover / size(part) / 2);
    if (part.set_cover->row_count() < kMostRowsClosed && standing.work < kProofFirst) return 6;
  }
  return standing.stalled ? std::clamp(50'000 / size(part), 1.0, 15.0) : 0.5;
}

// In a list, each bound that it reaches proves more answers.
Place next_bound(const Part& part, Standing standing) {
  if (is_listing(part)) return {proof_share(part, standing), 0};
  return {0.3 * proof_share(part, standing), last(part)};
}

template <auto search>
std::unique_ptr<Method> searching(Part& part, Random random, Run& /*run*/) {
  return search(part, random);
}

template <auto relaxation, Aim aim>
std::unique_ptr<Method> branching(Part& part, Random /*random*/, Run& /*run*/) {
  return branch_and_bound(part, relaxation(part), aim);
}

const MethodInfo kMethods[] = {
    {"disjoint cuts", Role::Prove, always,
     [](const Part& part, Standing standing) {
       const bool overtaken = has_own_bound(part) && standing.work > kShortLife;
       return Place{overtaken ? std::min(0.05, proof_share(part, standing) / 4) : proof_share(part, standing),
                    0};
     },
     branching<disjoint_cuts, Aim::Optimum>},
    {"disjoint cuts, for the next bound", Role::Prove, always,
     [](const Part& part, Standing standing) {
       return has_own_bound(part) ? Place{} : next_bound(part, standing);
     },
     branching<disjoint_cuts, Aim::NextBound>},
    {"plain LP", Role::Prove, [](const Part& part) { return size(part) <= kMostLpWires; },
     [](const Part& part, Standing standing) {
       return has_own_bound(part) ? Place{}
                                  : Place{0.2 * proof_share(part, standing), 1000 * size(part) + 50 * kLate};
     },
     [](Part& part, Random /*random*/, Run& run) { return lp_bound(part, run); }},
    {"annealing", Role::Search, wants_one,
     [](const Part& part, Standing) {
       return has_rows(part) ? Place{} : part.cover ? Place{0.5, late(part)} : Place{1, soon(part)};
     },
     searching<annealing>},
    {"flipping", Role::Search, wants_one,
     [](const Part& part, Standing) {
       return has_rows(part) || part.cover ? Place{} : Place{1, late(part)};
     },
     searching<flipping>},
    {"neighbours", Role::Search, is_listing,
     [](const Part&, Standing) {
       return Place{0.3, 0};
     },
     searching<neighbours>},

    // Red-Blue in all its forms, and Min k-Union.
    {"cost sharing", Role::Prove, has_few_paths,
     [](const Part& part, Standing standing) {
       return Place{proof_share(part, standing), 10 * size(part) + 2 * kLate};
     },
     branching<cost_sharing, Aim::Optimum>},
    {"cost sharing, for the next bound", Role::Prove, has_few_paths, next_bound,
     branching<cost_sharing, Aim::NextBound>},
    {"rebuilding", Role::Search, [](const Part& part) { return wants_one(part) && part.cover; },
     [](const Part& part, Standing) {
       return Place{1.5, size(part)};
     },
     searching<rebuilding>},
    {"swapping", Role::Search, wants_one_and<has_few_paths>,
     [](const Part& part, Standing) {
       return is_partial(part) ? Place{1, soon(part)} : Place{0.5, late(part)};
     },
     searching<swapping>},
    {"weighting", Role::Search, wants_one_and<has_few_paths>,
     [](const Part& part, Standing) {
       return is_partial(part) ? Place{} : Place{1, late(part)};
     },
     searching<weighting>},

    // Set Cover.
    {"row prices", Role::Prove, has_rows,
     [](const Part& part, Standing standing) {
       const bool core_waits = is_wide(part) && part.guide.prices.empty();
       return Place{core_waits ? 10 : proof_share(part, standing), is_wide(part) ? soon(part) : late(part)};
     },
     branching<lagrangian, Aim::Optimum>},
    {"row prices, for the next bound", Role::Prove, has_rows,
     [](const Part& part, Standing standing) {
       return is_wide(part) || is_listing(part) ? next_bound(part, standing) : Place{};
     },
     branching<lagrangian, Aim::NextBound>},
    {"cutting planes", Role::Prove, has_rows,
     [](const Part& part, Standing standing) {
       return is_wide(part) ? Place{} : Place{standing.stalled ? 2 : 0.8, late(part)};
     },
     searching<cutting_planes>},
    {"weighting all columns", Role::Search, wants_one_and<has_rows>,
     [](const Part& part, Standing) {
       return Place{is_wide(part) ? 1.0 : 2, size(part)};
     },
     searching<weighting_all_columns>},
    {"weighting a core", Role::Search, wants_one_and<has_rows>,
     [](const Part& part, Standing) {
       return is_wide(part) ? Place{2, soon(part)} : Place{};
     },
     searching<weighting_core_columns>},
};

}  // namespace

std::span<const MethodInfo> methods() { return kMethods; }

}  // namespace redblue
