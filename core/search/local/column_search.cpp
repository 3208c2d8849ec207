// Runs row weighting on a part: on all its columns, or on a core of those that the row prices favour.
#include <algorithm>

#include "search/local/local_search.h"
#include "search/local/row_weighting.h"

namespace redblue {
namespace {

constexpr Work kFirstPatience =
    3000;  // for each entry of a core, the work that it gets without a better answer
constexpr double kCoreNoise = 0.02;  // in typical weights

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
  AllColumns(Part& part, Random random) : part_(part), search_(*part.set_cover, random) {}

  Work advance(Work budget) override {
    const Work work = search_.search(part_.cost, budget);
    if (search_.best_cost() < part_.cost) part_.offer(search_.best(), search_.best_cost(), "weighting");
    return work;
  }

 private:
  Part& part_;
  RowWeighting search_;
};

class CoreColumns : public Method {
 public:
  CoreColumns(Part& part, Random random) : part_(part), random_(random) {}

  Work advance(Work budget) override {
    if (part_.guide.prices.empty()) return budget;  // waits for the bound to price the rows
    if (idle_work_ >= patience_) choose_core();
    const Work work = search_->search(part_.cost, budget);
    idle_work_ += work;
    if (search_->best_cost() < part_.cost) {
      idle_work_ = 0;
      improved_ = true;
      Indices answer = search_->best();
      for (int& column : answer) column = columns_[column];
      part_.offer(answer, search_->best_cost(), "weighting");
    }
    return work;
  }

 private:
  // The best size of a core differs from instance to instance, so it changes whenever one has given nothing.
  void choose_core() {
    constexpr int kColumnsPerRow[] = {8, 4, 16, 6, 11, 30};
    if (search_ && !std::exchange(improved_, false)) ++size_index_;
    search_.reset();
    columns_ = core_columns(part_, kColumnsPerRow[size_index_ % std::size(kColumnsPerRow)], random_);
    core_ = part_.set_cover->restricted_to(columns_);
    search_.emplace(core_, Random(random_.next()));
    patience_ = std::max<Work>(patience_ + patience_ / 4, kFirstPatience * core_.rows_of.entry_count());
    idle_work_ = 0;
  }

  Part& part_;
  Random random_;
  Work idle_work_ = 0;
  Work patience_ = 0;
  bool improved_ = false;
  std::size_t size_index_ = 0;
  Indices columns_;
  SetCover core_;
  std::optional<RowWeighting> search_;
};

}  // namespace

std::unique_ptr<Method> weighting_all_columns(Part& part, Random random) {
  return std::make_unique<AllColumns>(part, random);
}

std::unique_ptr<Method> weighting_core_columns(Part& part, Random random) {
  return std::make_unique<CoreColumns>(part, random);
}

}  // namespace redblue
