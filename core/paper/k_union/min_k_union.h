// Section 5: Min k-Union through any solver for Red-Blue Set Cover.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/random.h"
#include "paper/sweep.h"

namespace redblue::paper {

using RedBlueSolver = std::function<void(const Task&)>;

// ℓ = ⌈ln k⌉ + 1
int draws_per_set(int k);

// Claim 5.2. The elements become red, and each set draws ℓ of k blue elements, with replacement. The result
// may leave a blue element in no set.
RedBlue reduce_to_red_blue(const MinKUnion& instance, Random& random);

// At least the chance that k given sets, such as an optimum's, leave one of the k blue elements uncovered.
double miss_chance(int k);

// The cheapest of several trials.
struct UnionPart {
  Instance reduced;
  Solution cover;
  Solution kept;
  int cost = 0;  // of the sets kept
  Trace steps;   // the solver's
  Indices trial_costs;
  int failed_draws = 0;
  int cover_cost = 0;
  std::vector<Contribution> made_by;  // of the cover
  Guarantee guarantee;                // the solver's weakest, over all the trials
};

// Corollary 5.3. Finds at least k' = ⌊k / ℓ⌋ and at most `most` sets with a small union. Nothing, if the
// time runs out first.
std::optional<UnionPart> find_part(const Instance& instance, int most, const RedBlueSolver& solver,
                                   Random& random, Run& run, bool tracing);

// Theorem 5.4. Collects parts until they hold k sets. A `scale` of 0 is the theorem as printed. Any other
// keeps up to `scale` times k' sets of a cover, and treats the elements already paid for as free.
Outcome collect_parts(const Instance& instance, int scale, const RedBlueSolver& solver, Random& random,
                      Run& run, Trace& trace);

// Theorem 5.4 at each scale, over the solver `inner`, or else Algorithm 1. It guesses nothing.
Sweep min_k_union_sweep(const Instance& instance, Algorithm inner, Run& run);

}  // namespace redblue::paper
