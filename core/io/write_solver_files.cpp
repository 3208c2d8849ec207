// LP and WCNF files. Both number their variables, and give the names in comments alone.
#include <algorithm>

#include "io/formats.h"
#include "io/json_writer.h"
#include "lp/circuit_program.h"
#include "model/adjacency.h"
#include "model/errors.h"
#include "model/reductions.h"

namespace redblue {
namespace {

// GLPK's reader refuses control characters even in a comment, and others refuse long lines.
std::string comment_name(const std::string& name) {
  return json_string(in_quotes(name).substr(1, in_quotes(name).size() - 2));
}

// What each of the first nodes of as_circuit(instance.problem) stands for.
std::vector<std::string> meanings(const Instance& instance) {
  std::vector<std::string> result;
  const auto add = [&](const char* role, const std::vector<std::string>& names) {
    for (const std::string& name : names) result.push_back(role + comment_name(name));
  };
  const auto* red_blue = std::get_if<RedBlue>(&instance.problem);
  add("", instance.names.nodes);
  add(red_blue ? "red " : "element ", instance.names.red);
  if (red_blue && red_blue->two_sided) add("missed ", instance.names.blue);
  for (const int set : priced_sets(instance.problem))
    result.push_back("the weight of set " + comment_name(instance.names.sets[set]));
  add("set ", instance.names.sets);
  add("blue ", instance.names.blue);
  return result;
}

// Hard clauses that say: if a node's variable is true, so is the node. Node v is variable v + 1.
class Clauses {
 public:
  Clauses(const Circuit& circuit, bool classic)
      : classic_(classic),
        variables_(circuit.node_count()),
        hard_weight_(classic
                         ? std::to_string(circuit.weights.of_paid(all_indices(circuit.variable_count)) + 1)
                         : "h") {
    for (int node = circuit.variable_count; node < circuit.node_count(); ++node)
      add_gate(node + 1, circuit.gate(node));
    add({circuit.output + 1});
    for (int variable = 0; variable < circuit.variable_count; ++variable) {
      const Cost weight = circuit.weights.of_paid(variable);
      if (weight > 0) add({-variable - 1}, std::to_string(weight).c_str());
    }
  }

  std::string text() const {
    if (!classic_) return text_;
    return "p wcnf " + std::to_string(variables_) + " " + std::to_string(clauses_) + " " + hard_weight_ +
           "\n" + text_;
  }

 private:
  void add_gate(int variable, const Circuit::Gate& gate) {
    Indices inputs = gate.inputs;
    for (int& input : inputs) ++input;
    if (gate.needed() == 0) return;
    if (gate.needed() > count(inputs)) return add({-variable});
    if (gate.needed() == count(inputs)) {
      for (const int input : inputs) add({-variable, input});
    } else if (gate.needed() == 1) {
      inputs.push_back(-variable);
      add(inputs);
    } else {
      add_counter(variable, inputs, gate.needed());
    }
  }

  // A sequential counter. Cell (j, spare) says that j of the first j + spare inputs are true.
  void add_counter(int variable, const Indices& inputs, int needed) {
    constexpr int kMostCells = 3'000'000;
    const int width = count(inputs) - needed + 1;
    if (static_cast<double>(needed) * width + cells_ > kMostCells) {
      throw over_limit("counter variables for WCNF (the LP file needs none)", kMostCells);
    }
    const auto cell = [&, first = variables_ + 1](int j, int spare) {
      return first + (j - 1) * width + spare;
    };
    variables_ += needed * width;
    cells_ += needed * width;
    for (int j = 1; j <= needed; ++j) {
      for (int spare = 0; spare < width; ++spare) {
        Indices clause{-cell(j, spare)};
        if (spare > 0) clause.push_back(cell(j, spare - 1));
        clause.push_back(inputs[j + spare - 1]);
        add(clause);
        if (j == 1) continue;
        clause.back() = cell(j - 1, spare);
        add(clause);
      }
    }
    add({-variable, cell(needed, width - 1)});
  }

  void add(const Indices& literals, const char* weight = nullptr) {
    text_ += weight ? weight : hard_weight_.c_str();
    for (const int literal : literals) text_ += " " + std::to_string(literal);
    text_ += " 0\n";
    ++clauses_;
  }

  bool classic_;
  int variables_;
  std::string hard_weight_;
  int cells_ = 0;
  int clauses_ = 0;
  std::string text_;
};

std::string wcnf_text(const Instance& instance, bool classic) {
  std::string legend = classic
                           ? "c Weighted partial MaxSAT, in the classic WCNF with a header line.\n"
                           : "c Weighted partial MaxSAT, in the WCNF of the MaxSAT Evaluations since 2022.\n";
  const Cost one = weights_of(instance.problem).one;
  legend += "c The optimum is the cost" + (one > 1 ? " times " + std::to_string(one) : "") +
            ". A variable is true if this is chosen, covered or true:\n";
  int variable = 0;
  for (const std::string& meaning : meanings(instance))
    legend += "c " + std::to_string(++variable) + " " + meaning + "\n";
  return legend + Clauses(as_circuit(instance.problem), classic).text();
}

}  // namespace

std::string write_lp(const Instance& instance) {
  const LinearModel model = circuit_program(as_circuit(instance.problem));
  std::string legend = "\\ The objective is the cost. A column is 1 if this is chosen, covered or true:\n";
  int node = 0;
  for (const std::string& meaning : meanings(instance)) {
    const LinearModel::Column& column = model.columns[node++];
    legend += "\\ " + (column.symbol + std::to_string(column.number)) + " " + meaning + "\n";
  }
  return legend + lp_text(model);
}

std::string write_wcnf(const Instance& instance) { return wcnf_text(instance, true); }

std::string write_wcnf_2022(const Instance& instance) { return wcnf_text(instance, false); }

}  // namespace redblue
