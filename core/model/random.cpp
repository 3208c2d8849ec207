#include "model/random.h"

#include <set>

namespace redblue {

// Floyd's method: one draw for each number, however large the bound.
std::vector<int> Random::sample(int size, int bound) {
  std::set<int> chosen;
  for (int top = bound - size; top < bound; ++top) {
    if (!chosen.insert(below(top + 1)).second) chosen.insert(top);
  }
  return {chosen.begin(), chosen.end()};
}

}  // namespace redblue
