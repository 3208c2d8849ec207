// The lists of weights that a file may have for an instance.
#pragma once

#include <string>
#include <vector>

#include "model/instance.h"

namespace redblue {

struct WeightList {
  const char* key;
  std::vector<Cost> Weights::*member;
  const std::vector<std::string>* names;
  int size;
  int usual;  // the weight of what is not listed

  const std::vector<Cost>& of(const Instance& instance) const { return weights_of(instance.problem).*member; }
  // What a file has to list.
  Indices unusual(const Instance& instance) const;
};

std::vector<WeightList> weight_lists(const Instance& instance);

}  // namespace redblue
