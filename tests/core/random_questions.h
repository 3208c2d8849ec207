// Seeded weights and pins for any instance.
#pragma once

#include "model/instance.h"
#include "model/random.h"
#include "model/result.h"

namespace redblue {

// Small whole weights with some of 0, or weights of six decimals, or weights of very different sizes.
inline void give_weights(Problem& problem, Random& random) {
  const int kind = random.below(3);
  Weights& weights = weights_of(problem);
  weights.one = kind == 1 ? 1'000'000 : 1;
  const auto fill = [&](std::vector<Cost>& list, int size, double chance_of_zero) {
    list.resize(size);
    for (Cost& weight : list) {
      const Cost scale = kind == 2 && random.chance(0.3) ? 1'000'000'007 : 1;
      weight = random.chance(chance_of_zero) ? 0 : scale * random.between(1, kind == 1 ? 9'000'000 : 5);
    }
  };
  const double free = kind == 0 ? 0.15 : 0;
  if (const auto* red_blue = std::get_if<RedBlue>(&problem)) {
    fill(weights.paid, red_blue->red_count, free);
    if (red_blue->two_sided) fill(weights.missed, red_blue->blue_count, free);
    if (random.chance(0.5)) fill(weights.sets, count(red_blue->sets), 0.5);
  } else {
    const auto* min_union = std::get_if<MinKUnion>(&problem);
    fill(weights.paid, min_union ? min_union->element_count : choice_count(problem), free);
  }
}

// Requires and forbids up to `most` things each.
inline void give_pins(const Instance& instance, int most, Options& options, Random& random) {
  for (auto* pins : {&options.require, &options.forbid}) {
    for (int left = random.between(0, most); left > 0; --left)
      pins->push_back(choice_names(instance)[random.below(choice_count(instance.problem))]);
  }
}

}  // namespace redblue
