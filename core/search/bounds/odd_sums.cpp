#include "search/bounds/odd_sums.h"

#include <algorithm>
#include <set>

namespace redblue {
namespace {

constexpr float kZero = 0.002F;
constexpr float kMostSlack = 0.4F;
constexpr float kLeastViolation = 0.1F;
constexpr int kLongestWalk = 11;
constexpr float kHeaviestWalk = 3;
constexpr float kWalkNoise = 0.2F;
constexpr int kMostRowsCompared = 12;
constexpr int kLongestCut = 120;

class OddSumWalk {
 public:
  OddSumWalk(const Inequalities& rows, const std::vector<float>& values, Random& random, Work& work)
      : rows_(rows), values_(values), random_(random), work_(work), is_odd_(values.size()) {
    for (int row = 0; row < count(rows.side); ++row) add_if_tight(row);
    holders_ = odd_columns_.transposed(count(values));
    work += 6 * rows.columns.entry_count();
  }

  int tight_count() const { return count(tight_); }

  // The inequalities of the most violated sum on the way, if any is violated.
  Indices walk_from(int first) {
    path_.clear();
    odd_.clear();
    weight_ = 0;
    int side = 0;
    int best_length = 0;
    float least = 1 - kLeastViolation;
    for (int next = first; next >= 0 && count(path_) < kLongestWalk; next = next_row()) {
      enter(next);
      side += rows_.side[tight_[next]];
      if (side % 2 == 0 || weight_ >= least) continue;
      least = weight_ - kLeastViolation;
      best_length = count(path_);
    }
    for (const int column : odd_) is_odd_[column] = false;
    Indices summed;
    for (int i = 0; i < best_length; ++i) summed.push_back(tight_[path_[i]]);
    return summed;
  }

 private:
  void add_if_tight(int row) {
    auto slack = static_cast<float>(-rows_.side[row]);
    odd_.clear();
    for (const int column : rows_.columns[row]) {
      slack += values_[column];
      if (values_[column] < kZero) continue;
      !odd_.empty() && odd_.back() == column ? odd_.pop_back() : odd_.push_back(column);
    }
    if (slack > kMostSlack || count(odd_) < 2) return;
    tight_.push_back(row);
    slack_.push_back(std::max(0.0F, slack));
    odd_columns_.add(odd_);
  }

  float change_by(int row) {
    float change = slack_[row];
    for (const int column : odd_columns_[row]) change += is_odd_[column] ? -values_[column] : values_[column];
    work_ += 10 + 3 * odd_columns_.degree(row);
    return change;
  }

  void enter(int row) {
    path_.push_back(row);
    weight_ += change_by(row);
    for (const int column : odd_columns_[row]) {
      if ((is_odd_[column] = !is_odd_[column])) odd_.push_back(column);
    }
    std::erase_if(odd_, [&](int column) { return !is_odd_[column]; });
  }

  int next_row() {
    int best = -1;
    float least = kHeaviestWalk - weight_;
    for (const int column : odd_) {
      const std::span<const int> holders = holders_[column];
      const int looks = std::min(count(holders), kMostRowsCompared);
      for (int i = 0; i < looks; ++i) {
        const int row = looks == count(holders) ? holders[i] : random_.pick(holders);
        const float change = change_by(row) + kWalkNoise * static_cast<float>(random_.unit());
        if (change >= least || std::find(path_.begin(), path_.end(), row) != path_.end()) continue;
        least = change;
        best = row;
      }
    }
    return best;
  }

  const Inequalities& rows_;
  const std::vector<float>& values_;
  Random& random_;
  Work& work_;
  Indices tight_;  // the others here are by position in it
  std::vector<float> slack_;
  Adjacency odd_columns_;  // those whose value is not 0
  Adjacency holders_;

  Indices path_;
  Indices odd_;
  std::vector<char> is_odd_;
  float weight_ = 0;
};

}  // namespace

Inequalities violated_odd_sums(const Inequalities& rows, const std::vector<float>& values, int walks,
                               Random& random, Work& work) {
  OddSumWalk walk(rows, values, random, work);
  Inequalities cuts;
  std::set<Indices> known;
  Indices sum;
  for (const int first : random.sample(std::min(walks, walk.tight_count()), walk.tight_count())) {
    sum.clear();
    int side = 0;
    for (const int row : walk.walk_from(first)) {
      sum.insert(sum.end(), rows.columns[row].begin(), rows.columns[row].end());
      side += rows.side[row];
    }
    std::sort(sum.begin(), sum.end());
    Indices half;
    for (int i = 0; i < count(sum); i += i + 1 < count(sum) && sum[i + 1] == sum[i] ? 2 : 1)
      half.push_back(sum[i]);
    if (!half.empty() && count(half) <= kLongestCut && known.insert(half).second)
      cuts.add(half, (side + 1) / 2);
  }
  return cuts;
}

}  // namespace redblue
