#include "io/draft.h"

#include <cmath>

#include "io/json_document.h"
#include "io/source_text.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

void check_size(const Draft& draft) {
  const std::size_t names =
      draft.red.size() + draft.blue.size() + draft.sets.size() + draft.variables.size() + draft.gates.size();
  if (names > limits::kNames) throw over_limit("names", limits::kNames);
  std::size_t memberships = 0;
  for (const Draft::Set& set : draft.sets)
    memberships += set.red.size() + set.blue.size() + set.elements.size();
  for (const Draft::Gate& gate : draft.gates) memberships += gate.inputs.size();
  if (memberships > limits::kMemberships) throw over_limit("memberships", limits::kMemberships);
}

std::string one_of(std::initializer_list<const char*> choices, const std::string& word, const char* what,
                   int line) {
  std::string listed;
  for (const char* choice : choices) {
    if (as_keyword(choice) == as_keyword(word)) return choice;
    listed += (listed.empty() ? "" : ", ") + std::string(choice);
  }
  throw InputError("unknown " + std::string(what) + " " + in_quotes(word) + ": use one of " + listed, line);
}

}  // namespace

std::string Draft::quoted(Mention mention) const { return in_quotes(names[mention.name]); }

Instance finish(Draft draft) {
  check_size(draft);
  Instance instance;
  if (draft.problem == "mmsa") {
    finish_circuit(draft, instance);
  } else if (draft.problem == "mku") {
    finish_min_k_union(draft, instance);
  } else {
    finish_red_blue(draft, instance);
  }
  instance.notes = std::move(draft.notes);
  finish_weights(draft, instance);
  return instance;
}

void declare(const Draft& draft, const Mentions& mentions, const char* what, int first, Indices& index_of,
             std::vector<std::string>& names) {
  int next = first;
  for (const Mention mention : mentions) {
    const std::string& name = draft.names[mention.name];
    if (name.empty()) throw InputError(std::string("the name of a ") + what + " is empty", mention.line);
    if (name.size() > limits::kNameBytes) {
      throw over_limit("bytes in the name " + in_quotes(name), limits::kNameBytes, mention.line);
    }
    const int earlier = index_of[mention.name];
    if (earlier >= first)
      throw InputError(what + (" " + in_quotes(name)) + " is declared twice", mention.line);
    if (earlier >= 0) {
      const char* clash =
          draft.problem == "mmsa" ? " is both a variable and a gate" : " is both red and blue";
      throw InputError(in_quotes(name) + clash, mention.line);
    }
    index_of[mention.name] = next++;
    names.push_back(name);
  }
}

void check_version(double version, int line) {
  if (version == 1 || version == 2) return;
  throw InputError("unknown version " + json_number(version) + ": this release reads versions 1 and 2", line);
}

std::string checked_problem(const std::string& word, int line) {
  return one_of({"rbsc", "pnpsc", "mku", "mmsa"}, word, "problem", line);
}

std::string checked_origin(const std::string& word, int line) {
  return one_of({"fault-tree", "table", "graph", "set-cover", "set-list", "coverage-matrix", "hitting-set",
                 "dominating-set"},
                word, "origin", line);
}

double checked_coordinate(double value, int line) {
  if (std::abs(value) <= 1e9) return value;
  throw InputError("a coordinate or radius must lie between -1e9 and 1e9", line);
}

double checked_radius(double value, int line) {
  if (value < 0) throw InputError("a radius cannot be negative", line);
  return checked_coordinate(value, line);
}

}  // namespace redblue
