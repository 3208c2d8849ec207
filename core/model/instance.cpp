#include "model/instance.h"

#include <cmath>

#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

void append_numbered(std::vector<std::string>& names, const char* prefix, int size) {
  for (int i = 1; i <= size; ++i) names.push_back(prefix + std::to_string(i));
}

Indices points_in(const Shape& shape, const std::vector<Point>& points) {
  Indices inside;
  for (int i = 0; i < count(points); ++i) {
    if (shape.contains(points[i])) inside.push_back(i);
  }
  return inside;
}

}  // namespace

bool Shape::contains(Point point) const {
  const double dx = std::abs(point.x - centre.x);
  const double dy = std::abs(point.y - centre.y);
  return disk ? dx * dx + dy * dy <= radius * radius : dx <= radius && dy <= radius;
}

const char* problem_name(const Problem& problem) {
  if (const auto* red_blue = std::get_if<RedBlue>(&problem)) return red_blue->two_sided ? "pnpsc" : "rbsc";
  return std::holds_alternative<MinKUnion>(problem) ? "mku" : "mmsa";
}

const Weights& weights_of(const Problem& problem) {
  return std::visit([](const auto& instance) -> const Weights& { return instance.weights; }, problem);
}

Weights& weights_of(Problem& problem) {
  return std::visit([](auto& instance) -> Weights& { return instance.weights; }, problem);
}

const char* op_name(Circuit::Op op) {
  return op == Circuit::Op::And ? "and" : op == Circuit::Op::Or ? "or" : "atleast";
}

Indices gates_as_listed(const Circuit& circuit, const Names& names) {
  Indices nodes(circuit.gates.size());
  for (int gate = 0; gate < count(nodes); ++gate) {
    nodes[names.gate_positions.empty() ? gate : names.gate_positions[gate]] = circuit.variable_count + gate;
  }
  return nodes;
}

const std::vector<std::string>& choice_names(const Instance& instance) {
  return std::holds_alternative<Circuit>(instance.problem) ? instance.names.nodes : instance.names.sets;
}

int choice_count(const Problem& problem) {
  if (const auto* red_blue = std::get_if<RedBlue>(&problem)) return count(red_blue->sets);
  if (const auto* min_union = std::get_if<MinKUnion>(&problem)) return count(min_union->sets);
  return std::get<Circuit>(problem).variable_count;
}

Instance with_default_names(Problem problem) {
  Names names;
  if (const auto* circuit = std::get_if<Circuit>(&problem)) {
    append_numbered(names.nodes, "x", circuit->variable_count);
    append_numbered(names.nodes, "g", count(circuit->gates));
  } else if (const auto* red_blue = std::get_if<RedBlue>(&problem)) {
    append_numbered(names.red, "r", red_blue->red_count);
    append_numbered(names.blue, "b", red_blue->blue_count);
    append_numbered(names.sets, "S", count(red_blue->sets));
  } else {
    append_numbered(names.red, "e", std::get<MinKUnion>(problem).element_count);
    append_numbered(names.sets, "S", choice_count(problem));
  }
  return {std::move(problem), std::move(names), {}, {}};
}

std::vector<RedBlue::Set> sets_of(const Geometry& geometry) {
  std::vector<RedBlue::Set> sets;
  std::size_t memberships = 0;
  const double pairs =
      static_cast<double>(count(geometry.shapes)) * (count(geometry.red) + count(geometry.blue));
  if (pairs > limits::kPointShapePairs) {
    throw over_limit("points times shapes", static_cast<std::size_t>(limits::kPointShapePairs));
  }
  for (const Shape& shape : geometry.shapes) {
    sets.push_back({points_in(shape, geometry.red), points_in(shape, geometry.blue)});
    memberships += sets.back().red.size() + sets.back().blue.size();
    if (memberships > limits::kMemberships) throw over_limit("memberships", limits::kMemberships);
  }
  return sets;
}

}  // namespace redblue
