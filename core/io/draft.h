// An instance as a reader found it: names with their lines, not yet checked against each other.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/name_table.h"
#include "model/instance.h"

namespace redblue {

struct Mention {
  int name = -1;  // in Draft::names
  int line = 0;
};
using Mentions = std::vector<Mention>;

struct Draft {
  struct Set {
    Mention name;
    Mentions red;
    Mentions blue;
    Mentions elements;   // of either colour, or of Min k-Union
    bool listed = true;  // otherwise its shape decides what it holds
  };
  struct Gate {
    Mention name;
    Circuit::Op op = Circuit::Op::And;
    int min = 0;
    Mentions inputs;
  };

  struct Weight {
    Mention name;
    double value;
    std::string list;  // of the JSON format, or empty where the name alone must tell
  };

  NameTable names;
  std::string problem;  // one of the four
  Notes notes;

  Mentions red;
  Mentions blue;
  std::vector<Set> sets;
  std::optional<int> cover;
  int k = 0;
  std::optional<Geometry> geometry;
  int geometry_line = 0;

  Mentions variables;
  std::vector<Gate> gates;
  Mention output;

  std::vector<Weight> weights;

  std::string quoted(Mention mention) const;
};

// Checks all that the two formats have in common.
Instance finish(Draft draft);

// The parts of `finish`.
void finish_red_blue(Draft& draft, Instance& instance);
void finish_min_k_union(const Draft& draft, Instance& instance);
void finish_circuit(const Draft& draft, Instance& instance);

void finish_weights(const Draft& draft, Instance& instance);

// Numbers the mentions from `first` in `index_of`, appends their names, and refuses a repeat.
void declare(const Draft& draft, const Mentions& mentions, const char* what, int first, Indices& index_of,
             std::vector<std::string>& names);

// Checks of single fields.
void check_version(double version, int line);
std::string checked_problem(const std::string& word, int line);
std::string checked_origin(const std::string& word, int line);
double checked_coordinate(double value, int line);
double checked_radius(double value, int line);

}  // namespace redblue
