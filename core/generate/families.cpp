#include "generate/families.h"

#include "io/json_document.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {

void require_at_most(const Parameters& parameters, const char* smaller, const char* larger) {
  if (parameters.at(smaller) <= parameters.at(larger)) return;
  throw InputError(std::string(smaller) + " (" + json_number(parameters.at(smaller)) + ") must be at most " +
                   larger + " (" + json_number(parameters.at(larger)) + ")");
}

void require_room(double names, double memberships) {
  if (names > limits::kNames) throw over_limit("names for these parameters", limits::kNames);
  if (memberships > limits::kMemberships)
    throw over_limit("memberships for these parameters", limits::kMemberships);
}

Indices sample_of(const Indices& pool, int size, Random& random) {
  Indices chosen = random.sample(size, count(pool));
  for (int& entry : chosen) entry = pool[entry];
  return chosen;
}

}  // namespace redblue
