#include "paper/relaxations/ladder.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "lp/circuit_program.h"
#include "paper/relaxations/eigenvector_cuts.h"
#include "paper/relaxations/growing_lp.h"
#include "paper/relaxations/sherali_adams.h"

namespace redblue::paper {
namespace {

using State = Rung::State;

enum Level { kPlain, kSheraliAdams, kSdp };

// GLPK needs about 500 bytes for each term, and cannot be stopped while it takes them in.
constexpr std::size_t kMostPlainTerms = 1'000'000;

class Climber {
 public:
  Climber(const Climb& climb, Run& run, const std::function<void(const Rungs&)>& observer)
      : climb_(climb), run_(run), observer_(observer) {}

  Rungs climb(const LinearModel& model) {
    if (model.term_count() > kMostPlainTerms) {
      run_.warn("The plain LP has more than a million terms, which is too large for GLPK here.");
      return end(kPlain, State::TooLarge);
    }
    program_ = affine_program(model);
    const bool lifted = !climb_.plain_only && program_.unknowns <= kMostLiftedNodes;
    lp_.emplace(program_, lifted ? moment_column_count(program_.unknowns) : program_.unknowns);

    begin(kPlain);
    if (!solve()) return out_of_time("the plain LP");
    rungs_[kPlain].state = State::Solved;
    if (climb_.plain_only) return rungs_;
    if (!lifted) {
      run_.warn("Sherali–Adams and the SDP take at most " + std::to_string(kMostLiftedNodes) +
                " gates and variables, beside those that the output forces. This instance has " +
                std::to_string(program_.unknowns) + ".");
      return end(kSheraliAdams, State::TooLarge);
    }

    begin(kSheraliAdams);
    if (!satisfy_products()) return out_of_time("Sherali–Adams");
    rungs_[kSheraliAdams].state = State::Solved;

    begin(kSdp);
    if (const char* obstacle = cut_until_semidefinite()) {
      run_.warn(std::string("The SDP's cuts have not converged: ") + obstacle +
                ". The value is a lower bound, and the SDP's own may be higher.");
      return end(kSdp, State::Unconverged);
    }
    return end(kSdp, State::Solved);
  }

 private:
  // False if the time ran out.
  bool satisfy_products() {
    while (!at_ceiling()) {
      std::vector<LinearModel::Row> rows = violated_products(program_, moments());
      if (rows.empty()) break;
      lp_->add(std::move(rows));
      if (level_ == kSheraliAdams) ++rungs_[level_].rounds;
      if (!solve()) return at_ceiling();
    }
    return true;
  }

  // What kept the cuts from converging, or null.
  const char* cut_until_semidefinite() {
    std::vector<double> bounds;
    while (!at_ceiling()) {
      std::vector<LinearModel::Row> cuts = eigenvector_cuts(moments());
      if (cuts.empty()) break;
      bounds.push_back(lp_->bound());
      if (climb_.cut_rounds == rungs_[kSdp].rounds) return "all the rounds asked for were made";
      if (!climb_.cut_rounds && has_stalled(bounds)) return "the last rounds gained little";
      ++rungs_[kSdp].rounds;
      try {
        lp_->add(std::move(cuts));
        if (!solve() || !satisfy_products()) return "the time ran out";
      } catch (const GlpkError&) {
        return "they became too nearly parallel for GLPK";
      }
    }
    return nullptr;
  }

  // A small instance's rounds are cheap, so it gets more patience.
  bool has_stalled(const std::vector<double>& bounds) const {
    constexpr double kLeastGain = 0.002;
    constexpr int kPatienceTimesColumns = 6000;
    const int patience = std::clamp(kPatienceTimesColumns / moment_column_count(program_.unknowns), 3, 50);
    return count(bounds) > patience &&
           bounds.back() <= bounds[count(bounds) - 1 - patience] * (1 + kLeastGain);
  }

  bool at_ceiling() const { return climb_.ceiling && lp_->bound() >= *climb_.ceiling - 1e-7; }

  Moments moments() const { return {program_.unknowns, lp_->point()}; }

  void begin(Level level) {
    level_ = level;
    rungs_[level].state = State::Working;
    report();
  }

  bool solve() {
    const bool finished = lp_->solve(run_);
    report();
    return finished;
  }

  // Costs have at most six decimals, so rounding to nine never lifts a bound above the optimum.
  void report() {
    const double bound = at_ceiling() ? *climb_.ceiling : std::round(lp_->bound() * 1e9) / 1e9;
    for (int level = level_; level <= kSdp; ++level) rungs_[level].bound = bound;
    if (observer_) observer_(rungs_);
  }

  Rungs out_of_time(const std::string& name) {
    run_.warn("The time ran out before " + name + " was solved.");
    return end(level_, State::OutOfTime);
  }

  Rungs end(Level from, State state) {
    for (int level = from; level <= kSdp; ++level) rungs_[level].state = state;
    return rungs_;
  }

  const Climb& climb_;
  Run& run_;
  const std::function<void(const Rungs&)>& observer_;
  AffineProgram program_;
  std::optional<GrowingLp> lp_;
  Rungs rungs_;
  Level level_ = kPlain;
};

}  // namespace

Rungs climb_ladder(const Circuit& circuit, const Climb& climb, Run& run,
                   const std::function<void(const Rungs&)>& observer) {
  return Climber(climb, run, observer).climb(circuit_program(circuit));
}

}  // namespace redblue::paper
