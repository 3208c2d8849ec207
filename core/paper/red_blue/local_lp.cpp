#include "paper/red_blue/local_lp.h"

#include <algorithm>
#include <map>

#include "lp/simplex.h"
#include "paper/indices.h"

namespace redblue::paper {
namespace {

// Elements that lie in the same sets, and share one column.
struct Group {
  Indices holders;
  int size = 1;
  int element = 0;  // if it is alone
};

std::vector<Group> each_alone(const Adjacency& elements_of, const Indices& elements) {
  const Adjacency holders = elements_of.transposed(count(elements));
  std::vector<Group> groups;
  groups.reserve(elements.size());
  for (int i = 0; i < count(elements); ++i) {
    groups.push_back({{holders[i].begin(), holders[i].end()}, 1, elements[i]});
  }
  return groups;
}

// Merges equal groups. An element of one set alone takes that set's value, so it is only counted in `own`.
std::vector<Group> merged(std::vector<Group> groups, Indices& own) {
  std::map<Indices, int> sizes;
  for (Group& group : groups) {
    if (group.holders.size() == 1) {
      ++own[group.holders[0]];
    } else {
      ++sizes[std::move(group.holders)];
    }
  }
  groups.clear();
  for (const auto& [holders, size] : sizes) groups.push_back({holders, size});
  return groups;
}

LabelledLp build(const Neighbourhood& local, int budget, bool compact) {
  Indices own_red(local.sets.size());
  Indices own_blue(local.sets.size());
  std::vector<Group> reds = each_alone(local.red_of, local.red);
  std::vector<Group> blues = each_alone(local.blue_of, local.blue);
  if (compact) {
    reds = merged(std::move(reds), own_red);
    blues = merged(std::move(blues), own_blue);
  }

  LabelledLp model;
  model.maximise = true;
  model.at_most({}, budget);
  model.label_rows("2");
  for (int j = 0; j < count(local.sets); ++j) {
    model.add_variable({"x", local.sets[j]}, own_blue[j]);
    if (own_red[j] > 0) model.rows[0].terms.push_back({j, 1.0 * own_red[j]});
  }
  for (const Group& blue : blues) {
    const int z = model.add_variable({"z", blue.element}, blue.size);  // (1)
    std::vector<Term> terms{{z, 1}};
    for (int j : blue.holders) terms.push_back({j, -1});
    model.at_most(std::move(terms), 0);
  }
  model.label_rows("3");
  for (const Group& red : reds) {
    const int y = model.add_variable({"y", red.element});
    model.rows[0].terms.push_back({y, 1.0 * red.size});
    for (int j : red.holders) model.at_most({{j, 1}, {y, -1}}, 0);
  }
  model.label_rows("4");
  return model;
}

}  // namespace

LabelledLp local_lp(const Neighbourhood& local, int budget) { return build(local, budget, false); }

std::vector<double> local_point(const Neighbourhood& local, const std::vector<double>& x) {
  const int z = count(x);
  const int y = z + count(local.blue);
  std::vector<double> point = x;
  point.resize(y + local.red.size());
  for (int j = 0; j < count(x); ++j) {
    for (int blue : local.blue_of[j]) point[z + blue] = std::min(1.0, point[z + blue] + x[j]);
    for (int red : local.red_of[j]) point[y + red] = std::max(point[y + red], x[j]);
  }
  return point;
}

// y_i is at least any weighted mean of its sets' x_j. So each red element's cost can be split among its
// sets, here by their blue sizes, which leaves a fractional knapsack.
double local_lp_bound(const Neighbourhood& local, int budget) {
  std::vector<double> claims(local.red.size());
  for (int j = 0; j < count(local.sets); ++j) {
    for (int red : local.red_of[j]) claims[red] += local.blue_of.degree(j);
  }
  std::vector<double> price_of_blue(local.sets.size());
  for (int j = 0; j < count(local.sets); ++j) {
    for (int red : local.red_of[j]) price_of_blue[j] += 1 / claims[red];
  }
  Indices order = all_indices(count(local.sets));
  sort_by(order, [&](int j) { return price_of_blue[j]; });
  double left = budget;
  double value = 0;
  for (int j : order) {
    const double bought = std::min<double>(local.blue_of.degree(j), left / price_of_blue[j]);
    value += bought;
    left -= bought * price_of_blue[j];
  }
  return std::min<double>(value, count(local.blue));
}

std::optional<LocalSolution> solve_local_lp(const Neighbourhood& local, int budget, Run& run) {
  Simplex simplex(build(local, budget, true));
  if (simplex.solve(run, Simplex::Method::Primal) != LpStatus::Optimal) return std::nullopt;
  LocalSolution solution{simplex.objective(), {}};
  for (int j = 0; j < count(local.sets); ++j) solution.x.push_back(std::clamp(simplex.value(j), 0.0, 1.0));
  return solution;
}

}  // namespace redblue::paper
