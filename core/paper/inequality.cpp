#include "paper/inequality.h"

#include <cmath>
#include <string>

#include "paper/formulas.h"

namespace redblue::paper {

bool Inequality::held() const {
  if (relation == kBelow) return left < right - kTolerance;
  const double slack = 10 * kTolerance * std::abs(right);
  return relation == kAtMost ? left <= right + slack : left >= right - slack;
}

Field field_of(const Inequalities& inequalities) {
  constexpr const char* kRelations[] = {"<=", "<", ">="};
  std::vector<Record> records;
  for (const Inequality& each : inequalities) {
    Record record{{"name", std::string(each.name)},
                  {"left", each.left},
                  {"relation", std::string(kRelations[static_cast<int>(each.relation)])},
                  {"right", each.right},
                  {"held", each.held()},
                  {"hypothesesHold", each.hypotheses_hold}};
    if (each.assumes != Inequality::Assumes::Nothing)
      record.push_back(
          {"assumes", std::string(each.assumes == Inequality::Assumes::Guess ? "guess" : "luck")});
    record.insert(record.end(), each.about.begin(), each.about.end());
    records.push_back(std::move(record));
  }
  return {"inequalities", std::move(records)};
}

}  // namespace redblue::paper
