// Seeded instance families. Links store recipes, so a family's output for given parameters and seed
// must never change: to improve one, add a family or a parameter whose default keeps the old output.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "generate/parameters.h"
#include "model/instance.h"

namespace redblue {

class Random;

struct ParameterInfo {
  const char* name;
  const char* summary;
  double default_value;
  double min;
  double max;
  bool integer = true;
  bool scales = false;  // should grow in proportion with the first parameter
};

struct GeneratorInfo {
  const char* family;
  const char* problem;
  const char* summary;
  std::vector<ParameterInfo> parameters;
  Instance (*make)(const Parameters&, Random&);
};

const std::vector<GeneratorInfo>& generators();

// Missing parameters take their defaults. Throws InputError, before any large allocation.
Instance generate(const std::string& family, const Parameters& parameters, std::uint32_t seed);

}  // namespace redblue
