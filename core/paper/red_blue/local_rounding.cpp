#include "paper/red_blue/local_rounding.h"

#include <algorithm>
#include <cstdint>

#include "paper/formulas.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

// Nobody follows a longer sum.
constexpr int kMostWorkedElements = 200;

}  // namespace

LocalRounding::Side::Side(const Adjacency& lists, std::vector<char> settled, const std::vector<double>& x)
    : elements_of(lists), already(std::move(settled)), missed_later(lists.entry_count()) {
  std::vector<double> missed(already.size(), 1);
  for (int j = lists.size() - 1; j >= 0; --j) {
    int entry = lists.offset(j);
    for (int element : lists[j]) {
      missed_later[entry++] = missed[element];
      missed[element] *= 1 - x[j];
    }
  }
  for (int element = 0; element < count(already); ++element) {
    if (!already[element]) expected += 1 - missed[element];
  }
}

double LocalRounding::Side::gain(int j, const std::vector<char>& covered) const {
  double sum = 0;
  int entry = elements_of.offset(j);
  for (int element : elements_of[j]) {
    if (!covered[element]) sum += missed_later[entry];
    ++entry;
  }
  return sum;
}

int LocalRounding::Side::cover(int j, std::vector<char>& covered) const {
  int added = 0;
  for (int element : elements_of[j]) added += std::exchange(covered[element], 1) ? 0 : 1;
  return added;
}

LocalRounding::LocalRounding(const Neighbourhood& local, const std::vector<double>& x,
                             const std::vector<char>& paid)
    : local_(local),
      x_(x),
      red_(local.red_of, looked_up(paid, local.red), x),
      blue_(local.blue_of, std::vector<char>(local.blue.size()), x) {}

double LocalRounding::lambda() const { return (expected_red() + 1e-4) / expected_blue(); }

int LocalRounding::worked_set() const {
  if (count(local_.red) + count(local_.blue) > kMostWorkedElements) return -1;
  auto worked =
      std::find_if(x_.begin(), x_.end(), [](double x) { return x > kTolerance && x < 1 - kTolerance; });
  if (worked == x_.end()) worked = std::find_if(x_.begin(), x_.end(), [](double x) { return x > 0; });
  return static_cast<int>(worked - x_.begin());
}

std::vector<Record> LocalRounding::chances(const Side& side, const Indices& elements, int j,
                                           const std::vector<char>& covered) const {
  const Adjacency holders = side.elements_of.transposed(count(elements));
  std::vector<Record> records;
  for (int element = 0; element < count(elements); ++element) {
    if (side.already[element]) continue;
    const Indices undecided = filtered(holders[element], [&](int set) { return set > j && x_[set] > 0; });
    double missed = covered[element] ? 0 : 1;
    for (int set : undecided) missed *= 1 - x_[set];
    const bool inside = holds(holders[element], j);
    records.push_back({{"element", elements[element]},
                       {"covered", covered[element] != 0},
                       {"undecided", looked_up(local_.sets, undecided)},
                       {"ifTaken", inside ? 1 : 1 - missed},
                       {"ifLeft", 1 - missed}});
  }
  return records;
}

Rounding LocalRounding::derandomised(Trace& trace) const {
  Rounding result;
  std::vector<char> red = red_.already;
  std::vector<char> blue = blue_.already;
  double potential = expected_red() - lambda() * expected_blue();
  const int worked = worked_set();
  for (int j = 0; j < count(x_); ++j) {
    if (x_[j] == 0) continue;
    // The potential is linear in x_j, with this slope.
    const double slope = red_.gain(j, red) - lambda() * blue_.gain(j, blue);
    const double if_taken = potential + (1 - x_[j]) * slope;
    const double if_left = potential - x_[j] * slope;
    const bool taken = slope < 0;
    potential = taken ? if_taken : if_left;
    trace.add("rounding-decision", [&] {
      Record fields{{"set", local_.sets[j]}, {"x", x_[j]},     {"ifTaken", if_taken},
                    {"ifLeft", if_left},     {"taken", taken}, {"lambda", lambda()}};
      if (j != worked) return fields;
      fields.push_back({"redChances", chances(red_, local_.red, j, red)});
      fields.push_back({"blueChances", chances(blue_, local_.blue, j, blue)});
      return fields;
    });
    if (taken) {
      result.chosen.push_back(j);
      result.red += red_.cover(j, red);
      result.blue += blue_.cover(j, blue);
    }
  }
  return result;
}

Rounding LocalRounding::drawn(Random& random) const {
  Rounding result;
  std::vector<char> red = red_.already;
  std::vector<char> blue = blue_.already;
  for (int j = 0; j < count(x_); ++j) {
    if (!random.chance(x_[j])) continue;
    result.chosen.push_back(j);
    result.red += red_.cover(j, red);
    result.blue += blue_.cover(j, blue);
  }
  return result;
}

Rounding best_of_draws(const LocalRounding& rounding, Rounding first, int draws, int still_needed,
                       Random& random) {
  const auto useful = [&](const Rounding& choice) -> std::int64_t {
    return std::min(choice.blue, still_needed);
  };
  Rounding best = std::move(first);
  for (int draw = 0; draw < draws; ++draw) {
    Rounding next = rounding.drawn(random);
    if (next.red * useful(best) < best.red * useful(next)) best = std::move(next);
  }
  return best;
}

}  // namespace redblue::paper
