#include <algorithm>

#include "io/formats.h"
#include "io/json_writer.h"
#include "io/source_text.h"
#include "io/text_formula.h"
#include "io/weight_lists.h"
#include "model/adjacency.h"

namespace redblue {
namespace {

bool is_setting(const std::string& keyword) {
  constexpr std::string_view kSettings[] = {"red",    "blue",    "cover", "k",      "variables",
                                            "output", "version", "title", "origin", "problem"};
  return std::find(std::begin(kSettings), std::end(kSettings), keyword) != std::end(kSettings);
}

// In quotes, unless the reader would take it as this name anywhere.
std::string word(const std::string& name) {
  const std::string quoted = json_string(name);
  const std::string keyword = as_keyword(name);
  const bool bare = is_one_word(name) && quoted.size() == name.size() + 2 && name[0] != '-' &&
                    !is_setting(keyword) && !is_formula_keyword(keyword);
  return bare ? name : quoted;
}

std::string words(const Indices& indices, const std::vector<std::string>& names,
                  const char* separator = " ") {
  std::string text;
  for (const int index : indices) text += (text.empty() ? "" : separator) + word(names[index]);
  return text;
}

std::string line(const std::string& head, const std::string& body) {
  return head + (body.empty() ? ":" : ": ") + body + "\n";
}

std::string coordinates(Point point) { return json_number(point.x) + " " + json_number(point.y); }

std::string geometry_lines(const Geometry& geometry, const Names& names) {
  std::string text;
  for (int i = 0; i < count(geometry.red); ++i)
    text += line("point " + word(names.red[i]), coordinates(geometry.red[i]));
  for (int i = 0; i < count(geometry.blue); ++i)
    text += line("point " + word(names.blue[i]), coordinates(geometry.blue[i]));
  text += "\n# The centre, then the radius or half the side.\n";
  for (int set = 0; set < count(geometry.shapes); ++set) {
    const Shape& shape = geometry.shapes[set];
    text += line((shape.disk ? "disk " : "square ") + word(names.sets[set]),
                 coordinates(shape.centre) + " " + json_number(shape.radius));
  }
  return text;
}

std::string body(const RedBlue& problem, const Instance& instance) {
  const Names& names = instance.names;
  std::string text = problem.two_sided ? line("problem", "pnpsc") : "";
  text += line("red", words(all_indices(problem.red_count), names.red));
  text += line("blue", words(all_indices(problem.blue_count), names.blue));
  if (problem.cover) text += line("cover", std::to_string(*problem.cover));
  text += "\n";
  if (instance.geometry) return text + geometry_lines(*instance.geometry, names);
  for (int set = 0; set < count(problem.sets); ++set) {
    const std::string blue = words(problem.sets[set].blue, names.blue);
    const std::string red = words(problem.sets[set].red, names.red);
    text += line(word(names.sets[set]), (blue + (blue.empty() || red.empty() ? "" : " ")).append(red));
  }
  return text;
}

std::string body(const MinKUnion& problem, const Instance& instance) {
  std::string text = line("k", std::to_string(problem.k)) + "\n";
  for (int set = 0; set < count(problem.sets); ++set) {
    text += line(word(instance.names.sets[set]), words(problem.sets[set], instance.names.red));
  }
  return text;
}

std::string formula(const Circuit::Gate& gate, const Names& names) {
  if (gate.op != Circuit::Op::AtLeast && gate.inputs.size() > 1) {
    return words(gate.inputs, names.nodes, gate.op == Circuit::Op::And ? " & " : " | ");
  }
  std::string text = std::string(op_name(gate.op)) + "(";
  if (gate.op == Circuit::Op::AtLeast) text += std::to_string(gate.min) + (gate.inputs.empty() ? "" : ", ");
  return text + words(gate.inputs, names.nodes, ", ") + ")";
}

std::string body(const Circuit& circuit, const Instance& instance) {
  const Names& names = instance.names;
  std::string text = line("variables", words(all_indices(circuit.variable_count), names.nodes));
  text += line("output", word(names.nodes[circuit.output])) + "\n";
  for (const int node : gates_as_listed(circuit, names)) {
    text += word(names.nodes[node]) + " = " + formula(circuit.gate(node), names) + "\n";
  }
  return text;
}

std::string weight_lines(const Instance& instance) {
  std::string text;
  for (const WeightList& list : weight_lists(instance)) {
    const std::string head = list.member == &Weights::sets ? "weight set " : "weight ";
    for (const int index : list.unusual(instance)) {
      const double weight = weights_of(instance.problem).number(list.of(instance)[index]);
      text += line(head + word((*list.names)[index]), json_number(weight));
    }
  }
  return text.empty() ? text : "\n" + text;
}

}  // namespace

std::string write_text(const Instance& instance) {
  const Notes& notes = instance.notes;
  std::string text = notes.title.empty() ? "" : line("title", json_string(notes.title));
  if (notes.origin == "table") {
    text += line("origin", "table " + word(notes.label_column) + " " + word(notes.positive_value));
  } else if (!notes.origin.empty()) {
    text += line("origin", notes.origin);
  }
  for (int i = 0; i < count(notes.caveats); ++i)
    text += line("caveat " + std::to_string(i + 1), json_string(notes.caveats[i]));
  text += std::visit([&](const auto& problem) { return body(problem, instance); }, instance.problem);
  text += weight_lines(instance);
  if (!notes.labels.empty()) text += "\n";
  for (const auto& [name, description] : notes.labels)
    text += line("label " + word(name), json_string(description));
  return text;
}

}  // namespace redblue
