// One solve, for a caller who wants to pause it. `solve` is this without a pause.
// An algorithm sees neither pins nor weights that it does not know. Here they are taken out of its instance,
// and put back into its answers.
#pragma once

#include <memory>
#include <optional>

#include "algorithms.h"
#include "model/pins.h"
#include "search/best.h"

namespace redblue {

class Solver {
 public:
  // The instance must outlive it. Throws InputError for a bad instance or options.
  Solver(const Instance& instance, const Options& options, Observer observer);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  // Works for about `seconds`, or to its end if the algorithm cannot pause. False once it has ended.
  bool advance(double seconds);

  // Goes on from another worker's answer to the same question, where that is the better one.
  void adopt(const Solution& solution);

  // Once it has ended.
  Result finish();

  const Instance& instance() const { return instance_; }
  const Options& options() const { return run_.options(); }

 private:
  // What the algorithm works on, if there are pins.
  struct Remainder {
    std::shared_ptr<const Instance> instance;
    Cost paid_in_advance;
    Incumbent best;
    Trace trace;
  };

  void take_out_pins();
  void put_back_pins();
  Task task();
  void add_quick_bounds();
  void add_list();

  const Instance& instance_;
  const AlgorithmInfo& algorithm_;
  Algorithm inner_;
  Pins pins_;
  Run run_;
  Result result_;
  Incumbent best_;
  Cost reported_cost_ = Incumbent::kNoAnswer;
  std::optional<Remainder> remainder_;
  std::optional<AnytimeSearch> search_;
};

}  // namespace redblue
