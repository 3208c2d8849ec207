#include "io/weight_lists.h"

#include "model/adjacency.h"
#include "model/evaluate.h"

namespace redblue {

Indices WeightList::unusual(const Instance& instance) const {
  Indices indices = all_indices(count(of(instance)));
  std::erase_if(indices,
                [&](int index) { return of(instance)[index] == usual * weights_of(instance.problem).one; });
  if (const auto* min_union = std::get_if<MinKUnion>(&instance.problem)) {
    // A file knows only the elements that its sets hold.
    const std::vector<char> held =
        flags_of(evaluate(instance.problem, all_indices(count(min_union->sets))).paid, size);
    std::erase_if(indices, [&](int element) { return !held[element]; });
  }
  return indices;
}

std::vector<WeightList> weight_lists(const Instance& instance) {
  const Names& names = instance.names;
  if (const auto* circuit = std::get_if<Circuit>(&instance.problem))
    return {{"variables", &Weights::paid, &names.nodes, circuit->variable_count, 1}};
  const auto* red_blue = std::get_if<RedBlue>(&instance.problem);
  std::vector<WeightList> lists{
      {red_blue ? "red" : "elements", &Weights::paid, &names.red, count(names.red), 1}};
  if (red_blue && red_blue->two_sided)
    lists.push_back({"blue", &Weights::missed, &names.blue, count(names.blue), 1});
  if (red_blue) lists.push_back({"sets", &Weights::sets, &names.sets, count(names.sets), 0});
  return lists;
}

}  // namespace redblue
