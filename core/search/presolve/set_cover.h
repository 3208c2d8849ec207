// An AND of ORs of variables, seen as weighted Set Cover again, for the methods that know that shape.
#pragma once

#include <optional>
#include <vector>

#include "model/adjacency.h"

namespace redblue {

// The columns are the circuit's variables, and the rows the inputs of its output, in their order.
struct SetCover {
  std::vector<Cost> cost;
  Adjacency columns_of;
  Adjacency rows_of;

  int row_count() const { return columns_of.size(); }
  int column_count() const { return count(cost); }

  // The same rows with these columns alone, which must cover them all, numbered in this order.
  SetCover restricted_to(const Indices& columns) const;
};

// For a simplified circuit with a weight for every variable.
bool is_set_cover(const Circuit& circuit);
std::optional<SetCover> as_set_cover(const Circuit& circuit);

}  // namespace redblue
