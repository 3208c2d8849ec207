// Presolve for Set Cover. Each change queues what it may affect, so one call reaches the fixed point.
#pragma once

#include <vector>

#include "search/presolve/set_cover.h"
#include "search/presolve/weighted_circuit.h"

namespace redblue {

// A row's only column is Required. A column is False if another that is no dearer covers all its open
// rows. A row is True if it is covered, or if it has all the columns of another row.
struct CoverFates {
  std::vector<Fate> columns;
  std::vector<Fate> rows;
};

CoverFates reduce_cover(const SetCover& cover);

}  // namespace redblue
