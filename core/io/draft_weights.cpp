// Turns the weights of a draft into whole numbers of one unit.
#include <algorithm>
#include <cmath>

#include "io/draft.h"
#include "io/json_document.h"
#include "io/weight_lists.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

constexpr double kAlwaysExactUnit = 1e6;
// The error of the arithmetic that wrote a weight, as in 0.1 + 0.2.
constexpr double kWritingError = 1e-15;

using Numbers = std::vector<std::vector<double>>;  // for each list

void check_weight(const Draft& draft, const Draft::Weight& weight) {
  if (weight.value >= 0 && weight.value <= limits::kWeight) return;
  throw InputError(
      "the weight of " + draft.quoted(weight.name) + " is " + json_number(weight.value) +
          (weight.value < 0 ? ", but a weight cannot be negative" : ", which is above the limit of 10^12"),
      weight.name.line);
}

[[noreturn]] void refuse_weight(const Draft& draft, const Draft::Weight& weight,
                                const std::vector<WeightList>& lists) {
  std::string keys;
  bool known = weight.list.empty();
  for (const WeightList& list : lists) {
    known |= weight.list == list.key;
    if (!keys.empty()) keys += &list == &lists.back() ? " and " : ", ";
    keys += in_quotes(list.key);
  }
  const std::string rule = "the problem " + draft.problem + " has weights for " + keys;
  if (!known) throw InputError(rule + ", but not for " + in_quotes(weight.list), weight.name.line);
  throw InputError(draft.quoted(weight.name) + " has a weight, but " +
                       (weight.list.empty() ? rule + " alone, and it is none of those"
                                            : "is not in " + in_quotes(weight.list)),
                   weight.name.line);
}

Numbers given_numbers(const Draft& draft, const std::vector<WeightList>& lists) {
  Numbers numbers;
  std::vector<Indices> index_of(lists.size(), Indices(draft.names.size(), -1));
  for (int at = 0; at < count(lists); ++at) {
    numbers.emplace_back(lists[at].size, -1);
    for (int index = 0; index < lists[at].size; ++index)
      index_of[at][draft.names.find((*lists[at].names)[index])] = index;
  }
  for (const Draft::Weight& weight : draft.weights) {
    check_weight(draft, weight);
    const auto holds = [&](int at) {
      return (weight.list.empty() || weight.list == lists[at].key) && index_of[at][weight.name.name] >= 0;
    };
    int at = 0;
    while (at < count(lists) && !holds(at)) ++at;
    if (at == count(lists)) refuse_weight(draft, weight, lists);
    if (std::exchange(numbers[at][index_of[at][weight.name.name]], weight.value) >= 0)
      throw InputError(draft.quoted(weight.name) + " has two weights", weight.name.line);
  }
  for (int at = 0; at < count(lists); ++at)
    std::replace(numbers[at].begin(), numbers[at].end(), -1.0, 1.0 * lists[at].usual);
  return numbers;
}

bool all_whole(const Numbers& numbers, double one) {
  const auto whole = [&](double number) {
    return std::abs(std::round(number * one) / one - number) <= kWritingError * number;
  };
  return std::all_of(numbers.begin(), numbers.end(),
                     [&](const auto& list) { return std::all_of(list.begin(), list.end(), whole); });
}

// The least power of ten that makes all weights whole, as far as the limits allow.
double unit_for(const Numbers& numbers, Notes& notes) {
  double sum = 0;
  for (const auto& list : numbers) {
    for (const double number : list) sum += number;
  }
  const auto fits = [&](double one) { return sum * one <= 0.999 * limits::kWeightSum; };
  double one = 1;
  for (int decimals = 0; !all_whole(numbers, one); ++decimals, one *= 10) {
    if (one < kAlwaysExactUnit || (decimals < limits::kWeightDecimals && fits(10 * one))) continue;
    notes.caveats.push_back("The weights are rounded to " + std::to_string(decimals) + " decimals.");
    break;
  }
  if (fits(one)) return one;
  throw InputError("the weights add up to " + json_number(std::round(sum)) +
                   ", but with their decimals the limit for exact sums is " +
                   json_number(limits::kWeightSum / one) + ": round them, or scale them down");
}

}  // namespace

void finish_weights(const Draft& draft, Instance& instance) {
  if (draft.weights.empty()) return;
  const std::vector<WeightList> lists = weight_lists(instance);
  const Numbers numbers = given_numbers(draft, lists);
  const double one = unit_for(numbers, instance.notes);
  Weights& weights = weights_of(instance.problem);
  weights.one = static_cast<Cost>(one);
  for (int at = 0; at < count(lists); ++at) {
    std::vector<Cost>& list = weights.*lists[at].member;
    for (const double number : numbers[at]) list.push_back(std::llround(number * one));
    if (lists[at].unusual(instance).empty()) list.clear();
  }
  if (!weights.given()) weights = {};
}

}  // namespace redblue
