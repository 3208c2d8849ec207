// Row weighting for Set Cover. It stays just below the best cost: it adds a column for an uncovered row,
// drops the columns that are needed least, and makes one row that stays uncovered count for more.
// A column is judged together with the drop that it would allow.
#pragma once

#include <vector>

#include "model/random.h"
#include "search/local/index_set.h"
#include "search/local/loss_heap.h"
#include "search/presolve/part.h"

namespace redblue {

class RowWeighting {
 public:
  // Starts from a greedy cover.
  RowWeighting(const SetCover& cover, Random random);

  // Looks for covers below `cutoff` for about `budget`, and returns the work done.
  Work search(Cost cutoff, Work budget);

  // Forgets the rows' weights. The higher their common start, the less each raise moves the search.
  void restart_weights(int start);

  // Goes on from this cover, with the rows' weights as they are.
  void move_to(const Indices& columns);

  // The cheapest cover that it has seen.
  Cost best_cost() const { return best_cost_; }
  Indices best() const { return indices_of(in_best_); }

 private:
  struct Row {
    int owner;  // its only coverer, or a stand-in for none or several, which spares the inner loop a branch
    int weight = 1;
    int coverers = 0;
    int coverers_xor = 0;
  };

  void cover_greedily();
  void add(int column);
  void drop(int column);
  void note_change(int column);
  void keep_as_best();
  int column_to_add(int row);
  float gain_less_loss(int column, float least_loss);

  int nobody() const { return cover_.column_count(); }
  int several() const { return nobody() + 1; }

  const SetCover& cover_;
  Random random_;
  std::vector<Row> rows_;
  IndexSet uncovered_;
  LossHeap chosen_;
  std::vector<Work> free_from_;  // the step at which a dropped column may return
  Cost cost_ = 0;
  Work step_ = 0;
  Work work_ = 0;

  Cost best_cost_ = 0;
  std::vector<char> in_best_;
  IndexSet unlike_best_;
};

}  // namespace redblue
