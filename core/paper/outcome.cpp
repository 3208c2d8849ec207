#include "paper/outcome.h"

#include <algorithm>
#include <set>

#include "paper/indices.h"

namespace redblue::paper {

void Outcome::add(const std::string& source, const Solution& choices, const std::string& remark) {
  if (choices.empty()) return;
  if (source != source::kPruning) extend(solution, choices);
  const auto part = std::find_if(parts.begin(), parts.end(),
                                 [&](const Contribution& each) { return each.source == source; });
  if (part == parts.end()) {
    parts.push_back({source, choices, remark});
  } else {
    extend(part->choices, choices);
  }
}

bool Outcome::has(const std::string& source) const {
  return std::any_of(parts.begin(), parts.end(),
                     [&](const Contribution& each) { return each.source == source; });
}

std::vector<Contribution> parts_of(const Solution& answer, const Outcome& outcome, const MapBack& back) {
  const std::set<int> kept(answer.begin(), answer.end());
  std::set<int> seen;
  Outcome result;
  Solution dropped;
  for (const Contribution& part : outcome.parts) {
    const Solution fresh =
        filtered(back(part.choices), [&](int choice) { return seen.insert(choice).second; });
    result.add(part.source, filtered(fresh, [&](int choice) { return kept.contains(choice); }), part.remark);
    extend(dropped, filtered(fresh, [&](int choice) { return !kept.contains(choice); }));
  }
  result.add(source::kPruning, dropped);
  return result.parts;
}

}  // namespace redblue::paper
