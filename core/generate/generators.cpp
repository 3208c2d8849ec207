#include "generate/generators.h"

#include <algorithm>
#include <cmath>

#include "generate/families.h"
#include "io/json_document.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

constexpr double kMostItems = 300'000;
constexpr double kMostPoints = 10'000;

ParameterInfo amount(const char* name, const char* summary, double usual, double most = kMostItems) {
  return {name, summary, usual, 1, most, true, true};
}

ParameterInfo sets(double usual, double most = kMostItems) {
  return amount("sets", "number of sets", usual, most);
}
ParameterInfo red(double usual, double most = kMostItems) {
  return amount("red", "number of red elements", usual, most);
}
ParameterInfo blue(double usual, double most = kMostItems) {
  return amount("blue", "number of blue elements", usual, most);
}

std::vector<GeneratorInfo> table() {
  const ParameterInfo blue_per_set{"blue-per-set", "blue elements in a set, on average", 2, 1, 1000};
  const std::vector<ParameterInfo> plane{sets(12, kMostPoints),
                                         red(24, kMostPoints),
                                         blue(12, kMostPoints),
                                         {"points-per-set", "points in a shape, on average", 6, 1, 1000}};
  const ParameterInfo elements = amount("elements", "number of elements", 16);
  const ParameterInfo k = amount("k", "how many sets to choose", 6);
  const ParameterInfo set_size{"set-size", "elements in each set", 3, 1, 1000};
  return {
      {"uniform",
       "rbsc",
       "Sets of about one size, with random elements",
       {sets(20),
        red(20),
        blue(10),
        {"red-per-set", "red elements in a set, on average", 4, 1, 1000},
        blue_per_set},
       uniform_red_blue},
      {"skewed",
       "rbsc",
       "Sets of very different sizes, and a few red elements that many sets share",
       {sets(20),
        red(30),
        blue(10),
        {"most-red", "the largest red size of a set", 16, 1, 1000},
        blue_per_set},
       skewed_red_blue},
      {"planted",
       "rbsc",
       "A cheap cover hidden among random sets that look the same",
       {sets(32),
        red(28),
        blue(8),
        {"red-per-set", "red elements in each set", 3, 1, 1000},
        amount("planted", "red elements of the hidden cover", 5)},
       planted_red_blue},
      {"pairs",
       "rbsc",
       "One blue and two red elements in each set, which is already hard to approximate",
       {sets(30), red(16), blue(10)},
       paired_red_blue},
      {"disks", "rbsc", "Points in the plane, and disks", plane, points_and_disks},
      {"squares", "rbsc", "Points in the plane, and squares", plane, points_and_squares},
      {"greedy-trap",
       "rbsc",
       "Greedy pays for every blue element, while a few shared red ones would do",
       {{"sets", "number of sets, two for each blue element", 16, 2, kMostItems, true, true},
        {"shared", "red elements of the shared cover", 2, 2, 1000}},
       greedy_trap},
      {"hypergraph", "mku", "Random sets of one size", {sets(24), elements, k, set_size}, random_hypergraph},
      {"planted-hypergraph",
       "mku",
       "Dense against random: k sets on a few elements, hidden among random ones",
       {sets(24), elements, k, set_size, amount("planted", "elements of the dense part", 5)},
       planted_hypergraph},
      {"circuit",
       "mmsa",
       "A random circuit of alternating OR and AND layers",
       {amount("variables", "number of variables", 12),
        {"depth", "layers below the output", 4, 2, 100},
        amount("top", "OR gates below the output", 5),
        {"fan-in", "inputs of each other gate", 2, 1, 1000}},
       layered_random_circuit},
      {"gap",
       "mmsa",
       "The integrality gap instance of Section 7: random graphs glued into layers",
       {{"vertices", "vertices of each graph", 16, 4, 2000, true, true},
        {"depth", "layers below the output, an odd number", 5, 3, 99},
        {"epsilon", "the paper's ε: the larger, the denser the graphs", 0.5, 0.05, 0.95, false}},
       gap_circuit},
  };
}

template <class List, class NameOf>
std::string listed(const List& list, NameOf name_of) {
  std::string text;
  for (const auto& entry : list) text += (text.empty() ? "" : ", ") + std::string(name_of(entry));
  return text;
}

Parameters completed(const GeneratorInfo& generator, const Parameters& given) {
  Parameters parameters;
  for (const ParameterInfo& info : generator.parameters) {
    const auto found = given.find(info.name);
    const double value = parameters[info.name] = found == given.end() ? info.default_value : found->second;
    if (value >= info.min && value <= info.max && (!info.integer || value == std::floor(value))) continue;
    throw InputError(std::string(info.name) + " must be a " + (info.integer ? "whole " : "") +
                     "number from " + json_number(info.min) + " to the limit of " + json_number(info.max) +
                     ", not " + json_number(value));
  }
  for (const auto& entry : given) {
    if (parameters.count(entry.first) > 0) continue;
    throw InputError(std::string(generator.family) + " has no parameter " + in_quotes(entry.first) +
                     ": it takes " +
                     listed(generator.parameters, [](const ParameterInfo& info) { return info.name; }));
  }
  return parameters;
}

}  // namespace

const std::vector<GeneratorInfo>& generators() {
  static const std::vector<GeneratorInfo> all = table();
  return all;
}

Instance generate(const std::string& family, const Parameters& parameters, std::uint32_t seed) {
  for (const GeneratorInfo& generator : generators()) {
    if (family != generator.family) continue;
    Random random(seed);
    return generator.make(completed(generator, parameters), random);
  }
  throw InputError("unknown family " + in_quotes(family) + ": use one of " +
                   listed(generators(), [](const GeneratorInfo& info) { return info.family; }));
}

}  // namespace redblue
