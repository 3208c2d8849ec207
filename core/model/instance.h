// The three problems as plain data. Algorithms see indices alone; names live beside them in Instance.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "model/weights.h"

namespace redblue {

using Indices = std::vector<int>;

template <class Container>
int count(const Container& container) {
  return static_cast<int>(container.size());
}

// Red-Blue Set Cover, with its partial and two-sided forms. No set lists an element twice.
struct RedBlue {
  struct Set {
    Indices red;
    Indices blue;
  };
  int red_count = 0;
  int blue_count = 0;
  std::vector<Set> sets;
  std::optional<int> cover;  // the paper's k-hat
  bool two_sided = false;    // a missed blue element is paid for, and none is required
  Weights weights = {};

  int required_blue() const { return two_sided ? 0 : cover.value_or(blue_count); }
};

struct MinKUnion {
  int element_count = 0;
  int k = 0;
  std::vector<Indices> sets;
  Weights weights = {};
};

// A monotone circuit. Node v < variable_count is a variable, and node variable_count + g is gates[g].
// A gate's inputs are earlier nodes. An input that is listed twice counts twice.
struct Circuit {
  enum class Op { And, Or, AtLeast };
  struct Gate {
    Op op = Op::And;
    Indices inputs;
    int min = 0;  // for AtLeast

    int needed() const { return op == Op::And ? count(inputs) : op == Op::Or ? 1 : min; }
  };
  int variable_count = 0;
  std::vector<Gate> gates;
  int output = 0;
  Weights weights = {};

  int node_count() const { return variable_count + count(gates); }
  bool is_variable(int node) const { return node < variable_count; }
  const Gate& gate(int node) const { return gates[node - variable_count]; }
  // Returns the new gate's node.
  int add(Op op, Indices inputs, int min = 0) {
    gates.push_back({op, std::move(inputs), min});
    return node_count() - 1;
  }
};

using Problem = std::variant<RedBlue, MinKUnion, Circuit>;

// The chosen sets, or a circuit's true variables.
using Solution = Indices;

struct Names {
  std::vector<std::string> red;  // also Min k-Union's elements
  std::vector<std::string> blue;
  std::vector<std::string> sets;
  std::vector<std::string> nodes;  // a circuit's variables, then its gates
  // Where each gate stood in the user's list, which may be in any order. Empty if it is the circuit's.
  Indices gate_positions;
};

struct Point {
  double x = 0;
  double y = 0;
};

struct Shape {
  bool disk = true;  // otherwise an axis-parallel square
  Point centre;
  double radius = 0;

  bool contains(Point point) const;
};

struct Geometry {
  std::vector<Point> red;
  std::vector<Point> blue;
  std::vector<Shape> shapes;
};

// What an instance says about itself. No algorithm reads it.
struct Notes {
  std::string title;
  std::string origin;  // the kind of file it came from, or empty
  std::string label_column;
  std::string positive_value;
  std::vector<std::pair<std::string, std::string>> labels;
  // Sentences on how the instance may differ from what its author meant, so that its optimum may too.
  std::vector<std::string> caveats;
};

struct Instance {
  Problem problem;
  Names names;
  std::optional<Geometry> geometry;
  Notes notes;
};

// "rbsc", "pnpsc", "mku" or "mmsa".
const char* problem_name(const Problem& problem);

const Weights& weights_of(const Problem& problem);
Weights& weights_of(Problem& problem);

// "and", "or" or "atleast".
const char* op_name(Circuit::Op op);

// The gates' nodes, in the order of the user's list.
Indices gates_as_listed(const Circuit& circuit, const Names& names);

// The names that a Solution indexes.
const std::vector<std::string>& choice_names(const Instance& instance);
int choice_count(const Problem& problem);

// Names everything by number: r1, b1, S1, e1, x1, g1.
Instance with_default_names(Problem problem);

// The sets that the shapes cut out of the points.
std::vector<RedBlue::Set> sets_of(const Geometry& geometry);

}  // namespace redblue
