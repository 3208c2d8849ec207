#include "paper/red_blue/algorithm1.h"

#include <algorithm>
#include <cmath>
#include <memory>

#include "paper/formulas.h"
#include "paper/indices.h"
#include "paper/red_blue/analysis.h"
#include "paper/red_blue/candidates.h"
#include "paper/red_blue/local_rounding.h"

namespace redblue::paper {
namespace {

// Appendix A needs its |B| draws only in the round that overshoots.
constexpr int kEarlyDraws = 32;
// A draw succeeds with chance 1/(2|B|), so this many batches of |B| draws all fail with chance e^-8.
constexpr int kMostBatches = 16;

// One run, for one guess of OPT and one n0.
class Algorithm1 {
 public:
  Algorithm1(const RedBlue& instance, SweepCell cell, Run& run, Trace& trace)
      : instance_(instance),
        cell_(cell),
        run_(run),
        trace_(trace),
        random_(random_for(run, cell)),
        covered_(instance.blue_count),
        paid_(instance.red_count) {}

  std::optional<Outcome> solve(const Adjacency& holders) {
    const Indices all = all_indices(count(instance_.sets));
    take_free(filtered(all, [&](int set) { return red_size(set) == 0; }), "no-red");
    if (still_needed() == 0) return outcome_;

    const Indices kept = filtered(all, [&](int set) { return red_size(set) <= cell_.guess; });
    if (!in_reach(kept)) return std::nullopt;
    trace_.add("discard-sets", [&]() -> Record {
      return {{"guess", cell_.guess},
              {"sets", filtered(all, [&](int set) { return red_size(set) > cell_.guess; })}};
    });

    partition_ = partition_by_red_degree(instance_, holders, kept, cell_.scale);
    run_.tally("partitions");
    trace_partition();
    take_free(partition_.free_sets, "set-aside");
    if (still_needed() == 0) return outcome_;

    Candidates candidates(instance_, partition_, covered_, cell_.guess);
    for (int round = 1; still_needed() > 0; ++round) {
      const std::optional<Candidates::Choice> choice = candidates.choose(run_);
      if (!choice) return std::nullopt;
      run_.tally("lpRoundings");
      trace_.add("candidates", [&]() -> Record {
        return {{"round", round}, {"leaders", candidates.leaders()}, {"sets", choice->local.sets}};
      });
      const Rounding rounding = round_off(*choice);
      take(looked_up(choice->local.sets, rounding.chosen), "rounding", &rounding);
    }
    return outcome_;
  }

 private:
  int red_size(int set) const { return count(instance_.sets[set].red); }
  int still_needed() const { return std::max(0, instance_.required_blue() - covered_count_); }

  bool in_reach(const Indices& sets) const {
    std::vector<char> reached(instance_.blue_count);
    for (int set : sets) {
      for (int blue : instance_.sets[set].blue) reached[blue] = 1;
    }
    return count(indices_of(reached)) >= instance_.required_blue();
  }

  Rounding round_off(const Candidates::Choice& choice) {
    const LocalRounding rounding(choice.local, choice.solution.x, paid_);
    const double degree = partition_.classes[choice.part].degree;
    trace_.add("local-lp", [&] {
      Record fields{{"red", choice.red},
                    {"budget", cell_.guess},
                    {"value", choice.solution.value},
                    {"sets", choice.local.sets},
                    {"x", choice.solution.x},
                    {"fits", count(choice.local.red) <= cell_.guess},
                    {"expectedRed", rounding.expected_red()},
                    {"expectedBlue", rounding.expected_blue()},
                    {"lambda", rounding.lambda()},
                    {"degree", degree},
                    field_of(analysis_.local_lp(choice.solution.value, rounding, degree, still_needed()))};
      local_lp(choice.local, cell_.guess).describe(local_point(choice.local, choice.solution.x), fields);
      return fields;
    });
    Rounding result = rounding.derandomised(trace_);
    if (instance_.required_blue() == instance_.blue_count) return result;
    return redraw(rounding, result, choice.local, degree);
  }

  Rounding redraw(const LocalRounding& rounding, const Rounding& derandomised, const Neighbourhood& local,
                  double degree) {
    const int uncovered = instance_.blue_count - covered_count_;
    const int batch = derandomised.blue > still_needed() ? uncovered : std::min(uncovered, kEarlyDraws);
    Rounding best = derandomised;
    Inequality test{"appendix-a", 0,
                    kAtMost,      draw_target(rounding, degree, still_needed()),
                    true,         Inequality::Assumes::Luck};
    int draws = 0;
    do {
      best = best_of_draws(rounding, best, batch, still_needed(), random_);
      draws += batch;
      test.left = 1.0 * best.red / std::min(best.blue, still_needed());
    } while (!test.held() && draws < kMostBatches * batch && !run_.out_of_time());
    if (!test.held())
      outcome_.guarantee = Guarantee::none("None of Appendix A's draws was as good as the proof needs.");
    trace_.add("partial-draws", [&]() -> Record {
      return {{"draws", draws},
              {"drawWon", best.chosen != derandomised.chosen},
              {"sets", looked_up(local.sets, best.chosen)},
              {"red", best.red},
              {"blue", best.blue},
              {"stillNeeded", still_needed()},
              field_of({test})};
    });
    return best;
  }

  void take_free(Indices sets, const char* reason) {
    sort_by(sets, [&](int set) { return red_size(set); });
    take(sets, reason);
  }

  // Takes those of the sets that cover a new blue element, while any is needed.
  void take(const Indices& sets, const char* reason, const Rounding* rounding = nullptr) {
    const int needed_before = still_needed();
    Indices taken;
    for (int set : sets) {
      if (still_needed() == 0) break;
      const int before = covered_count_;
      for (int blue : instance_.sets[set].blue) covered_count_ += std::exchange(covered_[blue], 1) ? 0 : 1;
      if (covered_count_ == before) continue;
      for (int red : instance_.sets[set].red) cost_ += std::exchange(paid_[red], 1) ? 0 : 1;
      taken.push_back(set);
    }
    if (taken.empty()) return;
    outcome_.add(rounding ? source::kLpRounding : source::kFreeSets, taken);
    trace_.add("take-sets", [&]() -> Record {
      Inequalities proof = still_needed() == 0 ? analysis_.back_degrees(outcome_.solution) : Inequalities{};
      if (rounding) proof.insert(proof.begin(), analysis_.progress(*rounding, needed_before));
      return {{"reason", std::string(reason)},
              {"sets", taken},
              {"cost", cost_},
              {"stillNeeded", still_needed()},
              field_of(proof)};
    });
  }

  void trace_partition() {
    trace_.add("set-aside", [&]() -> Record {
      const Indices aside = filtered(all_indices(instance_.red_count), [&](int red) {
        return partition_.aside_in[red] != DegreePartition::kNever;
      });
      return {{"budget", cell_.scale},
              {"rounds", partition_.rounds},
              {"red", aside},
              field_of({analysis_.set_aside()})};
    });
    trace_.add("degree-classes", [&]() -> Record {
      std::vector<Record> classes;
      classes.reserve(partition_.classes.size());
      for (const auto& part : partition_.classes)
        classes.push_back({{"degree", part.degree}, {"sets", part.sets}});
      return {
          {"classes", std::move(classes)}, {"freeSets", partition_.free_sets}, field_of(analysis_.degrees())};
    });
  }

  const RedBlue& instance_;
  SweepCell cell_;
  Run& run_;
  Trace& trace_;
  Random random_;
  DegreePartition partition_;
  RedBlueAnalysis analysis_{instance_, partition_, cell_};
  Outcome outcome_;
  std::vector<char> covered_;
  std::vector<char> paid_;
  int covered_count_ = 0;
  int cost_ = 0;
};

// No LP sees more red elements than this, so all larger guesses give the same run.
int widest_neighbourhood(const RedBlue& instance, const Adjacency& holders) {
  int widest = 1;
  for (int red = 0; red < instance.red_count; ++red) {
    int width = 0;
    for (int set : holders[red]) width += count(instance.sets[set].red);
    widest = std::max(widest, width);
  }
  return std::min(widest, instance.red_count);
}

std::vector<Sweep::Cell> algorithm1_cells(const RedBlue& instance, const Adjacency& holders) {
  const int n = instance.red_count;
  const double factor = balancing_factor(instance);
  std::vector<Sweep::Cell> published;
  for (int guess : doubling_to(n)) published.push_back({{guess, std::floor(guess * factor)}, true});

  int largest = 0;
  for (const RedBlue::Set& set : instance.sets) largest = std::max(largest, count(set.red));
  // Below the number of rounds, n0 sets nothing aside.
  Indices scales = filtered(doubling_to(n), [&](int n0) { return n0 >= partition_rounds(largest); });
  scales.insert(scales.begin(), 0);

  std::vector<Sweep::Cell> cells;
  for (int guess : doubling_to(widest_neighbourhood(instance, holders))) {
    for (int n0 : scales) {
      if (n0 != std::floor(guess * factor)) cells.push_back({{guess, 1.0 * n0}});
    }
  }
  // The best runs tend to have room for about one large set, and to set aside about a tenth of the red
  // elements.
  const auto distance = [&](const Sweep::Cell& cell) {
    return std::abs(std::log2(cell.at.guess / (largest + 1.0))) +
           std::abs(std::log2((cell.at.scale + 1) / (n / 8.0 + 1)));
  };
  std::stable_sort(cells.begin(), cells.end(),
                   [&](const auto& a, const auto& b) { return distance(a) < distance(b); });
  // The largest published guess sets everything aside, which gives an answer at once.
  cells.insert(cells.begin(), published.back());
  cells.insert(cells.end(), published.begin(), published.end() - 1);
  return cells;
}

}  // namespace

Sweep algorithm1_sweep(const RedBlue& instance, Run& run) {
  const auto holders = std::make_shared<const Adjacency>(sets_of_red(instance));
  return {"algorithm-1", algorithm1_cells(instance, *holders),
          [&instance, &run, holders](SweepCell cell, Trace& trace) {
            return Algorithm1(instance, cell, run, trace).solve(*holders);
          },
          red_blue_guarantee(instance)};
}

}  // namespace redblue::paper
