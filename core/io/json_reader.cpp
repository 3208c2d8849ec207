#include <algorithm>

#include "io/draft.h"
#include "io/formats.h"
#include "io/json_document.h"
#include "io/packed_gates.h"
#include "io/source_text.h"
#include "model/errors.h"

namespace redblue {
namespace {

Mention mention(const JsonValue& value) { return {value.string_id(), value.line()}; }

Mentions mentions(const JsonValue& list) {
  const std::vector<JsonValue> items = list.items();
  Mentions result(items.size());
  std::transform(items.begin(), items.end(), result.begin(), mention);
  return result;
}

// A field that would change the answer must not be passed over in silence.
void refuse_foreign(const JsonValue& object, std::initializer_list<const char*> keys, const Draft& draft) {
  for (const char* key : keys) {
    if (const auto field = object.find(key)) {
      throw InputError(in_quotes(key) + " does not go with the problem " + draft.problem, field->line());
    }
  }
}

std::vector<JsonValue> pair_of(const JsonValue& value, const char* what) {
  std::vector<JsonValue> pair = value.items();
  if (pair.size() != 2) throw InputError(what, value.line());
  return pair;
}

double coordinate(const JsonValue& value) { return checked_coordinate(value.number(), value.line()); }

std::vector<Point> points(const JsonValue& list) {
  std::vector<Point> result;
  for (const JsonValue& item : list.items()) {
    const std::vector<JsonValue> pair = pair_of(item, "a point is [x, y]");
    result.push_back({coordinate(pair[0]), coordinate(pair[1])});
  }
  return result;
}

Geometry geometry(const JsonValue& value) {
  Geometry result{points(value["red"]), points(value["blue"]), {}};
  for (const JsonValue& shape : value["shapes"].items()) {
    const std::string kind = as_keyword(shape["kind"].string());
    if (kind != "disk" && kind != "square") throw InputError("a shape is a disk or a square", shape.line());
    result.shapes.push_back({kind == "disk",
                             {coordinate(shape["x"]), coordinate(shape["y"])},
                             checked_radius(shape["radius"].number(), shape.line())});
  }
  return result;
}

Draft::Set red_blue_set(const JsonValue& value) {
  const auto red = value.find("red");
  const auto blue = value.find("blue");
  // A list may be left out, but not misspelt.
  if (!red || !blue) {
    for (const JsonValue& member : value.members()) {
      if (member.key() == "name" || member.key() == "red" || member.key() == "blue") continue;
      throw InputError("set " + in_quotes(value["name"].string()) + " has " + in_quotes(member.key()) +
                           " but no " + in_quotes(red ? "blue" : "red"),
                       member.line());
    }
  }
  return {mention(value["name"]),
          red ? mentions(*red) : Mentions(),
          blue ? mentions(*blue) : Mentions(),
          {},
          red || blue};
}

void read_red_blue(const JsonValue& root, Draft& draft) {
  refuse_foreign(root, {"k", "gates"}, draft);
  if (draft.problem == "pnpsc") refuse_foreign(root, {"cover"}, draft);
  draft.red = mentions(root["red"]);
  draft.blue = mentions(root["blue"]);
  for (const JsonValue& set : root["sets"].items()) draft.sets.push_back(red_blue_set(set));
  if (const auto cover = root.find("cover")) draft.cover = cover->integer(0);
  if (const auto value = root.find("geometry")) {
    draft.geometry = geometry(*value);
    draft.geometry_line = value->line();
  }
}

void read_min_k_union(const JsonValue& root, Draft& draft) {
  refuse_foreign(root, {"cover", "gates"}, draft);
  draft.k = root["k"].integer(1);
  for (const JsonValue& set : root["sets"].items()) {
    draft.sets.push_back({mention(set["name"]), {}, {}, mentions(set["elements"])});
  }
}

Draft::Gate gate(const JsonValue& value) {
  const std::string name = "gate " + in_quotes(value["name"].string());
  const std::string op = as_keyword(value["op"].string());
  if (op != "and" && op != "or" && op != "atleast") {
    throw InputError(name + " has the op " + in_quotes(value["op"].string()) +
                         ", but a monotone circuit has only and, or and atleast, with no negation",
                     value["op"].line());
  }
  const auto min = value.find("min");
  if (op == "atleast" && !min) throw InputError(name + " is atleast, and needs \"min\"", value.line());
  if (op != "atleast" && min) throw InputError(name + " has \"min\", but is not atleast", min->line());
  if (min && min->number() < 0) throw InputError(name + " has a negative \"min\"", min->line());
  using Op = Circuit::Op;
  return {mention(value["name"]),
          min           ? Op::AtLeast
          : op == "and" ? Op::And
                        : Op::Or,
          min ? min->integer(0) : 0, mentions(value["inputs"])};
}

void read_circuit(const JsonValue& root, Draft& draft) {
  refuse_foreign(root, {"cover", "k", "sets"}, draft);
  draft.variables = mentions(root["variables"]);
  for (const JsonValue& value : root["gates"].items()) draft.gates.push_back(gate(value));
  draft.output = mention(root["output"]);
}

Notes notes(const JsonValue& root) {
  Notes result;
  if (const auto title = root.find("title")) result.title = title->string();
  if (const auto origin = root.find("origin")) {
    result.origin = checked_origin((*origin)["kind"].string(), origin->line());
    if (result.origin == "table") {
      result.label_column = (*origin)["label"].string();
      result.positive_value = (*origin)["positive"].string();
    }
  }
  if (const auto caveats = root.find("caveats")) {
    for (const JsonValue& caveat : caveats->items()) result.caveats.push_back(caveat.string());
  }
  if (const auto labels = root.find("labels")) {
    for (const JsonValue& label : labels->items()) {
      const std::vector<JsonValue> pair = pair_of(label, "a label is [name, description]");
      result.labels.emplace_back(pair[0].string(), pair[1].string());
    }
  }
  return result;
}

void read_weights(const JsonValue& root, Draft& draft) {
  const auto lists = root.find("weights");
  if (!lists) return;
  if (root["version"].number() == 1) {
    draft.notes.caveats.emplace_back("The file's weights are not used, as they need \"version\": 2.");
    return;
  }
  for (const JsonValue& list : lists->members()) {
    for (const JsonValue& entry : list.items()) {
      const std::vector<JsonValue> pair = pair_of(entry, "a weight is [name, number]");
      draft.weights.push_back({mention(pair[0]), pair[1].number(), list.key().empty() ? "?" : list.key()});
    }
  }
}

Draft draft_of(std::string_view source) {
  JsonDocument document(source);
  const JsonValue root = document.root();
  check_version(root["version"].number(), root["version"].line());
  Draft draft;
  draft.problem = checked_problem(root["problem"].string(), root["problem"].line());
  if (draft.problem == "mmsa") {
    read_circuit(root, draft);
  } else if (draft.problem == "mku") {
    read_min_k_union(root, draft);
  } else {
    read_red_blue(root, draft);
  }
  draft.notes = notes(root);
  read_weights(root, draft);
  draft.names = std::move(document.strings);
  return draft;
}

}  // namespace

Instance read_json_with_gates(std::string_view json, std::string_view packed_gates) {
  Draft draft = draft_of(checked_source(json));
  add_packed_gates(packed_gates, draft);
  return finish(std::move(draft));
}

Instance read_json(std::string_view source) { return finish(draft_of(checked_source(source))); }

}  // namespace redblue
