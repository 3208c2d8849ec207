// What if: an instance in which some sets or variables are required, and others forbidden.
#pragma once

#include <optional>
#include <string>

#include "model/instance.h"
#include "model/result.h"

namespace redblue {

class Pins {
 public:
  // Throws InputError for a name that is none of the instance's sets or variables.
  Pins(const Instance& instance, const Options& options);

  bool empty() const { return required_.empty() && forbidden_.empty(); }

  // For a feasible instance: names pins that leave no answer together, and of which none is needless.
  std::optional<std::string> conflict() const;

  // The same problem without the forbidden things, and with the required ones free. Any algorithm can solve
  // it.
  Instance remainder() const;
  // What the required things cost. The remainder's optimum comes on top of it.
  Cost paid_in_advance() const;
  // An answer of the remainder as one that keeps to the pins. It costs at most `paid_in_advance` more.
  Solution restored(const Solution& of_remainder) const;
  // The way there, for a solution that keeps to the pins.
  Solution in_remainder(const Solution& solution) const;

  // The number here of a set or variable of the remainder.
  int original(int choice) const;

 private:
  bool leaves_answer(const Indices& forbidden) const;
  std::string quoted(const Indices& choices) const;

  const Instance& instance_;
  Indices required_;
  Indices forbidden_;
  Indices allowed_;
};

}  // namespace redblue
