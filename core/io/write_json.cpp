// One set or gate to a line, so that an error's line says something.
#include "io/formats.h"
#include "io/json_writer.h"
#include "io/weight_lists.h"
#include "model/adjacency.h"

namespace redblue {
namespace {

constexpr const char* kNextField = ",\n ";
constexpr const char* kNextEntry = ",\n  ";

std::string json_points(const std::vector<Point>& points) {
  return json_list(points,
                   [](Point point) { return "[" + json_number(point.x) + "," + json_number(point.y) + "]"; });
}

std::string json_geometry(const Geometry& geometry) {
  const auto shape = [](const Shape& value) {
    JsonObject object;
    object.string("kind", value.disk ? "disk" : "square")
        .number("x", value.centre.x)
        .number("y", value.centre.y);
    return object.number("radius", value.radius).text();
  };
  JsonObject object(kNextEntry);
  object.json("red", json_points(geometry.red)).json("blue", json_points(geometry.blue));
  return object.json("shapes", json_list(geometry.shapes, shape, kNextEntry)).text();
}

void add(JsonObject& object, const RedBlue& instance, const Names& names) {
  const auto set = [&](int index) {
    JsonObject entry;
    entry.string("name", names.sets[index]).json("red", json_names(instance.sets[index].red, names.red));
    return entry.json("blue", json_names(instance.sets[index].blue, names.blue)).text();
  };
  if (instance.cover) object.number("cover", *instance.cover);
  object.json("red", json_list(names.red, json_string)).json("blue", json_list(names.blue, json_string));
  object.json("sets", json_list(all_indices(count(instance.sets)), set, kNextEntry));
}

void add(JsonObject& object, const MinKUnion& instance, const Names& names) {
  const auto set = [&](int index) {
    JsonObject entry;
    return entry.string("name", names.sets[index])
        .json("elements", json_names(instance.sets[index], names.red))
        .text();
  };
  object.number("k", instance.k).json("sets", json_list(all_indices(count(instance.sets)), set, kNextEntry));
}

void add(JsonObject& object, const Circuit& circuit, const Names& names) {
  const auto gate = [&](int node) {
    const Circuit::Gate& value = circuit.gate(node);
    JsonObject entry;
    entry.string("name", names.nodes[node]).string("op", op_name(value.op));
    if (value.op == Circuit::Op::AtLeast) entry.number("min", value.min);
    return entry.json("inputs", json_names(value.inputs, names.nodes)).text();
  };
  object.json("variables", json_names(all_indices(circuit.variable_count), names.nodes));
  object.string("output", names.nodes[circuit.output]);
  object.json("gates", json_list(gates_as_listed(circuit, names), gate, kNextEntry));
}

std::string json_weights(const Instance& instance) {
  JsonObject object(kNextEntry);
  for (const WeightList& list : weight_lists(instance)) {
    const auto entry = [&](int index) {
      const double weight = weights_of(instance.problem).number(list.of(instance)[index]);
      return "[" + json_string((*list.names)[index]) + "," + json_number(weight) + "]";
    };
    if (!list.of(instance).empty()) object.json(list.key, json_list(list.unusual(instance), entry));
  }
  return object.text();
}

void add_notes(JsonObject& object, const Notes& notes) {
  if (!notes.title.empty()) object.string("title", notes.title);
  if (!notes.origin.empty()) {
    JsonObject origin;
    origin.string("kind", notes.origin);
    if (notes.origin == "table")
      origin.string("label", notes.label_column).string("positive", notes.positive_value);
    object.json("origin", origin.text());
  }
  if (!notes.caveats.empty()) object.json("caveats", json_list(notes.caveats, json_string, kNextEntry));
  if (!notes.labels.empty()) {
    const auto label = [](const auto& pair) {
      return "[" + json_string(pair.first) + "," + json_string(pair.second) + "]";
    };
    object.json("labels", json_list(notes.labels, label, kNextEntry));
  }
}

}  // namespace

std::string write_json(const Instance& instance) {
  JsonObject object(kNextField);
  object.number("version", weights_of(instance.problem).given() ? 2 : 1)
      .string("problem", problem_name(instance.problem));
  add_notes(object, instance.notes);
  std::visit([&](const auto& problem) { add(object, problem, instance.names); }, instance.problem);
  if (weights_of(instance.problem).given()) object.json("weights", json_weights(instance));
  if (instance.geometry) object.json("geometry", json_geometry(*instance.geometry));
  return object.text() + "\n";
}

}  // namespace redblue
