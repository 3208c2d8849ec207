// Reads the steps of a trace, and holds them to the proofs' inequalities.
#pragma once

#include "catch.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "paper_support.h"

namespace redblue::paper {

inline bool has_field(const Record& record, const std::string& key) {
  return std::ranges::any_of(record, [&](const Field& entry) { return key == entry.key; });
}

inline int whole(const Record& record, const std::string& key) { return field<int>(record, key); }
inline double number(const Record& record, const std::string& key) { return field<double>(record, key); }
inline bool flag(const Record& record, const std::string& key) { return field<bool>(record, key); }
inline std::string word(const Record& record, const std::string& key) {
  return field<std::string>(record, key);
}
inline Indices indices(const Record& record, const std::string& key) { return field<Indices>(record, key); }
inline std::vector<double> numbers(const Record& record, const std::string& key) {
  return field<std::vector<double>>(record, key);
}
inline std::vector<Record> records(const Record& record, const std::string& key) {
  return field<std::vector<Record>>(record, key);
}

inline Options traced(Constants constants = Constants::Sweep) {
  Options options = unhurried();
  options.trace = true;
  options.constants = constants;
  return options;
}

inline Record inequality(const Record& step, const std::string& name) {
  for (const Record& each : records(step, "inequalities")) {
    if (word(each, "name") == name) return each;
  }
  throw std::out_of_range(name);
}

// Requires each inequality whose hypotheses hold, and adds its name to `seen`. The guess must reach OPT.
inline void require_proofs(const Trace& trace, std::set<std::string>& seen) {
  for (const Step& step : trace.steps()) {
    if (!has_field(step.fields, "inequalities")) continue;
    for (const Record& each : records(step.fields, "inequalities")) {
      const double left = number(each, "left");
      const double right = number(each, "right");
      const double margin = word(each, "relation") == ">=" ? left - right : right - left;
      INFO(word(each, "name") << ": " << left << " " << word(each, "relation") << " " << right);
      REQUIRE(std::isfinite(margin));
      if (std::abs(margin) > 1e-4 * (1 + right)) REQUIRE(flag(each, "held") == (margin > 0));
      if (!flag(each, "hypothesesHold")) continue;
      REQUIRE(flag(each, "held"));
      seen.insert(word(each, "name"));
    }
  }
}

// Requires a step's point to meet the rows of its LP, and counts them by family.
inline std::map<std::string, int> require_feasible_lp(const Record& step) {
  const std::vector<Record> columns = records(step, "lpColumns");
  std::map<std::string, int> families;
  bool sound = true;
  for (const Record& row : records(step, "lpRows")) {
    const Indices used = indices(row, "columns");
    const std::vector<double> coefficients = numbers(row, "coefficients");
    double sum = 0;
    for (int i = 0; i < count(used); ++i) sum += coefficients[i] * number(columns[used[i]], "value");
    const double slack = (word(row, "relation") == ">=" ? 1 : -1) * (sum - number(row, "bound"));
    sound = sound && std::abs(sum - number(row, "value")) < 1e-4 && slack > -1e-4 &&
            flag(row, "tight") == (slack < 1e-4);
    ++families[word(row, "family") + (has_field(row, "given") ? " lifted" : "")];
  }
  REQUIRE(sound);
  return families;
}

}  // namespace redblue::paper
