// Random Red-Blue and Min k-Union instances. All are feasible.
#include <algorithm>
#include <set>

#include "generate/families.h"
#include "model/adjacency.h"

namespace redblue {
namespace {

// `most_per_set` bounds the elements drawn for one set.
RedBlue empty_sets(const Parameters& parameters, double most_per_set) {
  const int sets = whole(parameters, "sets");
  const int red = whole(parameters, "red");
  const int blue = whole(parameters, "blue");
  require_room(sets + red + blue, sets * most_per_set + blue);
  return {red, blue, std::vector<RedBlue::Set>(sets), {}, false};
}

// About `mean` distinct numbers below `bound`: from half to one and a half times as many.
Indices about(int mean, int bound, Random& random) {
  return random.sample(std::min(bound, random.between(mean - mean / 2, mean + mean / 2)), bound);
}

Instance with_every_blue_covered(RedBlue instance, Random& random) {
  const Adjacency holders = sets_of_blue(instance);
  for (int blue = 0; blue < instance.blue_count; ++blue) {
    if (holders.degree(blue) > 0) continue;
    Indices& list = instance.sets[random.below(count(instance.sets))].blue;
    list.insert(std::upper_bound(list.begin(), list.end(), blue), blue);
  }
  return with_default_names(std::move(instance));
}

// Each set holds one blue element. The first set of each takes its red elements from `pool`.
Instance one_blue_each(const Parameters& parameters, int red_per_set, int pool_size, Random& random) {
  require_at_most(parameters, "blue", "sets");
  RedBlue instance = empty_sets(parameters, red_per_set + 1);
  const Indices pool = random.sample(pool_size, instance.red_count);
  const int size = std::min(red_per_set, instance.red_count);
  for (int set = 0; set < count(instance.sets); ++set) {
    instance.sets[set].blue = {set % instance.blue_count};
    instance.sets[set].red =
        set < instance.blue_count ? sample_of(pool, size, random) : random.sample(size, instance.red_count);
  }
  random.shuffle(instance.sets);
  return with_default_names(std::move(instance));
}

// The first k sets lie within `pool_size` elements.
Instance hypergraph(const Parameters& parameters, int pool_size, Random& random) {
  require_at_most(parameters, "k", "sets");
  require_at_most(parameters, "set-size", "elements");
  const int sets = whole(parameters, "sets");
  const int size = whole(parameters, "set-size");
  MinKUnion instance{whole(parameters, "elements"), whole(parameters, "k"), {}};
  require_room(sets + instance.element_count, 1.0 * sets * size);
  const Indices pool = random.sample(pool_size, instance.element_count);
  for (int set = 0; set < sets; ++set) {
    instance.sets.push_back(set < instance.k ? sample_of(pool, size, random)
                                             : random.sample(size, instance.element_count));
  }
  random.shuffle(instance.sets);
  return with_default_names(std::move(instance));
}

}  // namespace

Instance uniform_red_blue(const Parameters& parameters, Random& random) {
  const int red_per_set = whole(parameters, "red-per-set");
  const int blue_per_set = whole(parameters, "blue-per-set");
  RedBlue instance = empty_sets(parameters, 1.5 * (red_per_set + blue_per_set));
  for (RedBlue::Set& set : instance.sets) {
    set.red = about(red_per_set, instance.red_count, random);
    set.blue = about(blue_per_set, instance.blue_count, random);
  }
  return with_every_blue_covered(std::move(instance), random);
}

Instance skewed_red_blue(const Parameters& parameters, Random& random) {
  const int most_red = whole(parameters, "most-red");
  const int blue_per_set = whole(parameters, "blue-per-set");
  RedBlue instance = empty_sets(parameters, most_red + 1.5 * blue_per_set);
  for (RedBlue::Set& set : instance.sets) {
    // Each halving of the size is equally likely, down to about an eighth.
    const int ceiling = std::max(1, most_red >> random.below(4));
    std::set<int> red;
    for (int draws = random.between(ceiling / 2 + 1, ceiling); draws > 0; --draws) {
      const double unit = random.unit();
      red.insert(static_cast<int>(unit * unit * unit * instance.red_count));
    }
    set.red.assign(red.begin(), red.end());
    set.blue = about(blue_per_set, instance.blue_count, random);
  }
  return with_every_blue_covered(std::move(instance), random);
}

Instance planted_red_blue(const Parameters& parameters, Random& random) {
  require_at_most(parameters, "planted", "red");
  require_at_most(parameters, "red-per-set", "planted");
  return one_blue_each(parameters, whole(parameters, "red-per-set"), whole(parameters, "planted"), random);
}

Instance paired_red_blue(const Parameters& parameters, Random& random) {
  return one_blue_each(parameters, 2, whole(parameters, "red"), random);
}

// Each blue element has a set with one red element of its own, and a set with all the shared ones.
// The first always looks cheaper, so greedy never pays for the shared ones.
Instance greedy_trap(const Parameters& parameters, Random& random) {
  const int blue_count = whole(parameters, "sets") / 2;
  const int shared = whole(parameters, "shared");
  require_room(4.0 * blue_count + shared, (shared + 3.0) * blue_count);
  RedBlue instance{shared + blue_count, blue_count, {}, {}, false};
  for (int blue = 0; blue < blue_count; ++blue) {
    instance.sets.push_back({{shared + blue}, {blue}});
    instance.sets.push_back({all_indices(shared), {blue}});
  }
  random.shuffle(instance.sets);
  return with_default_names(std::move(instance));
}

Instance random_hypergraph(const Parameters& parameters, Random& random) {
  return hypergraph(parameters, whole(parameters, "elements"), random);
}

Instance planted_hypergraph(const Parameters& parameters, Random& random) {
  require_at_most(parameters, "planted", "elements");
  require_at_most(parameters, "set-size", "planted");
  return hypergraph(parameters, whole(parameters, "planted"), random);
}

}  // namespace redblue
