#include "search/presolve/cover_reductions.h"

#include <algorithm>
#include <cstdint>
#include <deque>

namespace redblue {
namespace {

// Rows and columns have much the same fate, seen from either side.
struct Side {
  const Adjacency& lists;
  std::vector<Fate> fates;
  Indices size;                        // of the open part of each list
  std::vector<std::uint64_t> summary;  // of a superset of that part: it settles most subset tests
  std::deque<int> waiting;
  std::vector<char> is_waiting;

  explicit Side(const Adjacency& given)
      : lists(given), fates(given.size(), Fate::Open), summary(given.size()), is_waiting(given.size(), true) {
    for (int i = 0; i < lists.size(); ++i) {
      size.push_back(lists.degree(i));
      for (const int entry : lists[i]) summary[i] |= bit(entry);
      waiting.push_back(i);
    }
  }

  static std::uint64_t bit(int entry) { return std::uint64_t{1} << (entry * 0x9e3779b1U >> 26); }
  bool is_open(int i) const { return fates[i] == Fate::Open; }

  int next() {
    const int i = waiting.front();
    waiting.pop_front();
    is_waiting[i] = false;
    return i;
  }
};

class CoverReducer {
 public:
  explicit CoverReducer(const SetCover& cover)
      : cost_(cover.cost),
        rows_(cover.columns_of),
        columns_(cover.rows_of),
        work_left_(kFreeWork + kWorkPerEntry * cover.rows_of.entry_count()) {}

  CoverFates run() && {
    for (int row = 0; row < rows_.lists.size(); ++row) take_if_only_one(row);
    while (work_left_ > 0 && !(rows_.waiting.empty() && columns_.waiting.empty())) {
      while (work_left_ > 0 && !columns_.waiting.empty()) examine_column(columns_.next());
      while (work_left_ > 0 && !rows_.waiting.empty()) examine_row(rows_.next());
    }
    return {std::move(columns_.fates), std::move(rows_.fates)};
  }

 private:
  static constexpr long long kFreeWork = 2'000'000;
  static constexpr long long kWorkPerEntry = 60;

  static void close(Side& side, int i, Fate fate, Side& other) {
    side.fates[i] = fate;
    for (const int entry : side.lists[i]) {
      --other.size[entry];
      if (other.is_open(entry) && !std::exchange(other.is_waiting[entry], true))
        other.waiting.push_back(entry);
    }
  }

  void take_if_only_one(int row) {
    if (!rows_.is_open(row) || rows_.size[row] > 1) return;
    const std::span<const int> columns = rows_.lists[row];
    const int column =
        *std::find_if(columns.begin(), columns.end(), [&](int i) { return columns_.is_open(i); });
    for (const int covered : columns_.lists[column]) {
      if (rows_.is_open(covered)) close(rows_, covered, Fate::True, columns_);
    }
    close(columns_, column, Fate::Required, rows_);
  }

  void examine_row(int row) {
    take_if_only_one(row);
    if (!rows_.is_open(row)) return;
    for_each_superset(rows_, row, columns_, [&](int wider) {
      close(rows_, wider, Fate::True, columns_);
      return true;
    });
  }

  void examine_column(int column) {
    if (!columns_.is_open(column)) return;
    if (columns_.size[column] == 0) return close(columns_, column, Fate::False, rows_);
    for_each_superset(columns_, column, rows_, [&](int rival) {
      if (cost_[rival] > cost_[column]) return true;
      close(columns_, column, Fate::False, rows_);
      return false;
    });
  }

  // The open lists that hold all the open entries of list i, for as long as `found` says true.
  template <class Found>
  void for_each_superset(Side& side, int i, const Side& other, Found found) {
    open_.clear();
    side.summary[i] = 0;
    for (const int entry : side.lists[i]) {
      if (!other.is_open(entry)) continue;
      open_.push_back(entry);
      side.summary[i] |= Side::bit(entry);
    }
    const int rarest = *std::min_element(open_.begin(), open_.end(),
                                         [&](int a, int b) { return other.size[a] < other.size[b]; });
    work_left_ -= side.lists.degree(i);
    const std::uint64_t summary = side.summary[i];
    for (const int rival : other.lists[rarest]) {
      --work_left_;
      if ((summary & ~side.summary[rival]) != 0 || side.size[rival] < count(open_) || rival == i ||
          !side.is_open(rival))
        continue;
      if (holds_all(side.lists[rival]) && !found(rival)) return;
    }
  }

  bool holds_all(std::span<const int> sorted) {
    return std::all_of(open_.begin(), open_.end(), [&](int entry) {
      work_left_ -= 6;
      return std::binary_search(sorted.begin(), sorted.end(), entry);
    });
  }

  const std::vector<Cost>& cost_;
  Side rows_;
  Side columns_;
  Indices open_;
  long long work_left_;
};

}  // namespace

CoverFates reduce_cover(const SetCover& cover) { return CoverReducer(cover).run(); }

}  // namespace redblue
