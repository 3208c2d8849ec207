// Reading and writing instances. The readers throw InputError, with the line and the cause.
#pragma once

#include <string>
#include <string_view>

#include "model/instance.h"

namespace redblue {

// JSON if the first character is `{` or `[`, and the text format otherwise. The input is UTF-8.
Instance read_instance(std::string_view source);
Instance read_json(std::string_view source);
Instance read_text(std::string_view source);

std::string write_json(const Instance& instance);
std::string write_text(const Instance& instance);

// The integer program, in CPLEX LP format.
std::string write_lp(const Instance& instance);

// Weighted partial MaxSAT, with the classic `p wcnf` header.
std::string write_wcnf(const Instance& instance);
// The same in the dialect of the MaxSAT Evaluations since 2022: no header, and `h` before a hard clause.
std::string write_wcnf_2022(const Instance& instance);

}  // namespace redblue
