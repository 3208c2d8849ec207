// Runs row weighting on a part: on all its columns, or on a core of those that the row prices favour.
#include <algorithm>

#include "search/local/local_search.h"
#include "search/local/row_weighting.h"

namespace redblue {
namespace {

// No setting suits all instances, so a search tries the next whenever one has given nothing.
constexpr int kStartWeights[] = {30, 6, 1, 100};
constexpr int kCoreColumnsPerRow[] = {8, 4, 16, 6, 30};
// With many rows, each is raised too seldom for a high start to wear off.
constexpr int kManyRows = 50'000;
constexpr double kCoreNoise = 0.02;  // in typical weights

// Counts the phases of a search. One ends after much work without a better answer, and each is more patient.
class Phases {
 public:
  Phases(const SetCover& cover, int first) : setting_(first) { fit(cover); }

  void fit(const SetCover& cover) {
    constexpr Work kPatiencePerEntry = 1500;
    patience_ = std::max(patience_, kPatiencePerEntry * cover.rows_of.entry_count());
  }

  // Says whether a new phase begins.
  bool pass(Work work, bool improved) {
    fruitful_ |= improved;
    idle_work_ = improved ? 0 : idle_work_ + work;
    if (idle_work_ < patience_) return false;
    idle_work_ = 0;
    patience_ += patience_ / 8;
    setting_ += !std::exchange(fruitful_, false);
    return true;
  }

  template <std::size_t size>
  int choose(const int (&settings)[size]) const {
    return settings[setting_ % size];
  }

 private:
  std::size_t setting_;
  Work patience_ = 0;
  Work idle_work_ = 0;
  bool fruitful_ = false;
};

// Each row's columns of least reduced cost, and those of the best answer.
Indices core_columns(const Part& part, int per_row, Random& random) {
  const SetCover& cover = *part.set_cover;
  std::vector<double> reduced = part.guide.reduced_costs;
  for (double& cost : reduced) cost += kCoreNoise * part.typical_weight * random.unit();
  std::vector<char> in_core = flags_of(part.best, cover.column_count());
  Indices columns;
  for (int row = 0; row < cover.row_count(); ++row) {
    columns.assign(cover.columns_of[row].begin(), cover.columns_of[row].end());
    const auto end = columns.begin() + std::min(per_row, count(columns));
    std::partial_sort(columns.begin(), end, columns.end(),
                      [&](int a, int b) { return std::pair(reduced[a], a) < std::pair(reduced[b], b); });
    for (auto column = columns.begin(); column != end; ++column) in_core[*column] = true;
  }
  return indices_of(in_core);
}

class AllColumns : public Method {
 public:
  AllColumns(Part& part, Random random)
      : part_(part),
        search_(*part.set_cover, random),
        phases_(*part.set_cover, part.set_cover->row_count() > kManyRows ? 1 : 0) {
    search_.restart_weights(phases_.choose(kStartWeights));
  }

  Work advance(Work budget) override {
    if (part_.cost < search_.best_cost()) search_.move_to(part_.best);
    const Work work = search_.search(part_.cost, budget);
    const bool improved = search_.best_cost() < part_.cost;
    if (improved) part_.offer(search_.best(), search_.best_cost(), "weighting");
    if (phases_.pass(work, improved)) search_.restart_weights(phases_.choose(kStartWeights));
    return work;
  }

 private:
  Part& part_;
  RowWeighting search_;
  Phases phases_;
};

class CoreColumns : public Method {
 public:
  CoreColumns(Part& part, Random random) : part_(part), random_(random) {}

  Work advance(Work budget) override {
    if (part_.guide.prices.empty()) return budget;  // waits for the bound to price the rows
    if (!search_) begin_phase();
    const Work work = search_->search(part_.cost, budget);
    const bool improved = search_->best_cost() < part_.cost;
    if (improved) {
      Indices answer = search_->best();
      for (int& column : answer) column = columns_[column];
      part_.offer(answer, search_->best_cost(), "weighting");
    }
    if (phases_.pass(work, improved)) begin_phase();
    return work;
  }

 private:
  void begin_phase() {
    search_.reset();
    columns_ = core_columns(part_, phases_.choose(kCoreColumnsPerRow), random_);
    core_ = part_.set_cover->restricted_to(columns_);
    phases_.fit(core_);
    search_.emplace(core_, Random(random_.next())).restart_weights(phases_.choose(kStartWeights));
  }

  Part& part_;
  Random random_;
  Indices columns_;
  SetCover core_;
  std::optional<RowWeighting> search_;
  Phases phases_{core_, 0};
};

}  // namespace

std::unique_ptr<Method> weighting_all_columns(Part& part, Random random) {
  return std::make_unique<AllColumns>(part, random);
}

std::unique_ptr<Method> weighting_core_columns(Part& part, Random random) {
  return std::make_unique<CoreColumns>(part, random);
}

}  // namespace redblue
