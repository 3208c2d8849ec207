#include "paper/red_blue/two_sided.h"

#include "paper/fresh_names.h"

namespace redblue::paper {

Instance with_miss_sets(const Instance& two_sided) {
  RedBlue problem = std::get<RedBlue>(two_sided.problem);
  Names names = two_sided.names;
  FreshNames set_names(names.sets);
  FreshNames element_names(names.red);
  element_names.reserve(names.blue);
  problem.two_sided = false;
  for (int blue = 0; blue < problem.blue_count; ++blue) {
    problem.sets.push_back({{problem.red_count++}, {blue}});
    names.sets.push_back(set_names.take("miss_" + names.blue[blue]));
    names.red.push_back(element_names.take("lost_" + names.blue[blue]));
  }
  return {std::move(problem), std::move(names), std::nullopt, {}};
}

}  // namespace redblue::paper
