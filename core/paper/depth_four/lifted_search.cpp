#include "paper/depth_four/lifted_search.h"

#include <algorithm>

#include "lp/simplex.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

using Ending = LiftedSearch::Outcome;

// The base LP starts with this many gates.
constexpr int kFirstGates = 64;
// The lifted LP starts with about this many columns, and is not widened past the second number.
constexpr int kFirstColumns = 800;
constexpr int kMostColumns = 2500;
// Keeps needless variables at 0, and is too small to cost a blue element.
constexpr double kThrift = 0.01;

class Search {
 public:
  Search(const Depth4& instance, LpGuess guess, Run& run, bool with_model)
      : instance_(instance), guess_(guess), run_(run), with_model_(with_model) {
    // By (14) and (15), a gate with fewer than Δ blue neighbours is 0.
    ranking_ = filtered(all_indices(instance.gates.size()),
                        [&](int j) { return instance.blue_of.degree(j) >= guess.delta; });
    sort_by(ranking_,
            [&](int j) { return 1.0 * instance.gates.inputs.degree(j) / instance.blue_of.degree(j); });
  }

  LiftedSearch find() {
    if (ranking_.empty()) return {};
    result_.outcome = search();
    if (result_.outcome == Ending::Product) run_.tally("productLifts");
    return std::move(result_);
  }

 private:
  Ending search() {
    LpStatus status = LpStatus::Infeasible;
    for (int width = kFirstGates; status == LpStatus::Infeasible; width *= 2) {
      status = solve(whole_support(width), false);
      if (status == LpStatus::Infeasible && width >= count(ranking_)) return Ending::Infeasible;
    }
    if (status != LpStatus::Optimal) return Ending::OutOfTime;
    if (result_.point.base.integral()) return Ending::Product;

    const LpPoint base = result_.point.base;
    sort_by(ranking_, [&](int j) { return -base.x[j]; });
    int width = 1;
    while (width < count(ranking_) && base.x[ranking_[width]] > 0 &&
           lifted_columns(used_support(width + 1, base)) <= kFirstColumns) {
      ++width;
    }
    Ending outcome = lift_over(used_support(width, base));
    for (bool full = false; outcome == Ending::Infeasible && !full; width *= 2) {
      run_.tally("supportWidenings");
      full = width >= count(ranking_);
      outcome = lift_over(whole_support(width));
    }
    return outcome;
  }

  Ending lift_over(const Support& support) {
    // The base LP is cheap, and often settles the matter.
    LpStatus status = solve(support, false);
    if (status == LpStatus::Optimal) {
      if (result_.point.base.integral()) return Ending::Product;
      if (lifted_columns(support) > kMostColumns) return Ending::Oversized;
      run_.tally("liftedLps");
      status = solve(support, true);
    }
    if (status == LpStatus::Optimal) return Ending::Lifted;
    return status == LpStatus::Infeasible ? Ending::Infeasible : Ending::OutOfTime;
  }

  LpStatus solve(const Support& support, bool lifted) {
    if (run_.out_of_time()) return LpStatus::OutOfTime;
    const Depth4Lp lp(instance_, guess_, support);
    LabelledLp model = lp.model(lifted, kThrift);
    Simplex simplex(model);
    const LpStatus status = simplex.solve(run_, Simplex::Method::Dual);
    if (status != LpStatus::Optimal) return status;
    result_.point = lp.point(simplex.values());
    if (with_model_) {
      result_.model = std::move(model);
      result_.values = simplex.values();
    }
    return status;
  }

  // The first gates of the ranking, with every variable below them.
  Support whole_support(int width) const {
    const Indices gates = distinct({ranking_.begin(), ranking_.begin() + std::min(width, count(ranking_))});
    return {gates, neighbours(instance_.red.inputs, neighbours(instance_.gates.inputs, gates))};
  }

  // The same, with only the variables that `base` uses.
  Support used_support(int width, const LpPoint& base) const {
    Support support = whole_support(width);
    support.variables = filtered(support.variables, [&](int h) { return base.w[h] > 0; });
    return support;
  }

  double lifted_columns(const Support& support) const {
    return Depth4Lp(instance_, guess_, support).block_size() * (1.0 + count(support.variables));
  }

  const Depth4& instance_;
  LpGuess guess_;
  Run& run_;
  bool with_model_;
  Indices ranking_;
  LiftedSearch result_;
};

}  // namespace

LiftedSearch find_lifted_point(const Depth4& instance, LpGuess guess, Run& run, bool with_model) {
  return Search(instance, guess, run, with_model).find();
}

}  // namespace redblue::paper
