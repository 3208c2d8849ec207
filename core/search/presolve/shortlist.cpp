#include "search/presolve/shortlist.h"

#include <algorithm>

#include "model/prune.h"

namespace redblue {

void Shortlist::offer(const Circuit& circuit, Indices variables) {
  variables = prune(circuit, std::move(variables), {.thorough = true});
  const Cost cost = circuit.weights.of_paid(variables);
  auto at = std::partition_point(entries_.begin(), entries_.end(),
                                 [&](const Entry& entry) { return entry.cost < cost; });
  for (; at != entries_.end() && at->cost == cost; ++at) {
    if (at->variables == variables) return;
  }
  entries_.insert(at, {cost, std::move(variables)});
  if (count(entries_) <= length_) return;
  entries_.pop_back();
  overflowed_ = true;
}

}  // namespace redblue
