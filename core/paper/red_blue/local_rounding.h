// Rounds a solution of LP (1)-(4): by conditional expectations (Section 3), and by repeated draws (Appendix
// A).
#pragma once

#include <vector>

#include "model/random.h"
#include "model/trace.h"
#include "paper/red_blue/local_lp.h"

namespace redblue::paper {

// J*, as positions in the neighbourhood's sets, with what it adds.
struct Rounding {
  Indices chosen;
  int red = 0;
  int blue = 0;
};

class LocalRounding {
 public:
  // `paid` flags the instance's red elements that earlier rounds have covered. They cost nothing more.
  LocalRounding(const Neighbourhood& local, const std::vector<double>& x, const std::vector<char>& paid);

  // Of taking each set j independently with probability x_j.
  double expected_red() const { return red_.expected; }
  double expected_blue() const { return blue_.expected; }
  // A little above their ratio, so that E[red - λ blue] is negative and the empty choice cannot win.
  double lambda() const;

  // Decides the sets one by one, never letting E[red - λ blue] rise.
  Rounding derandomised(Trace& trace) const;

  Rounding drawn(Random& random) const;

 private:
  // The elements of one colour.
  struct Side {
    Side(const Adjacency& lists, std::vector<char> settled, const std::vector<double>& x);
    // The expected number of elements that set j alone would add, given the sets decided before it.
    double gain(int j, const std::vector<char>& covered) const;
    int cover(int j, std::vector<char>& covered) const;

    const Adjacency& elements_of;
    std::vector<char> already;
    // For each membership, the chance that no later set covers the element.
    std::vector<double> missed_later;
    double expected = 0;
  };

  // For each element of a side: its chance of being covered if set j is taken, and if it is left.
  std::vector<Record> chances(const Side& side, const Indices& elements, int j,
                              const std::vector<char>& covered) const;
  // The decision that a trace works out in full: the first of a fractional x_j, if there is one.
  int worked_set() const;

  const Neighbourhood& local_;
  const std::vector<double>& x_;
  Side red_;
  Side blue_;
};

// Appendix A: of `first` and `draws` random roundings, the one with the fewest red elements for each blue
// one that is still needed.
Rounding best_of_draws(const LocalRounding& rounding, Rounding first, int draws, int still_needed,
                       Random& random);

}  // namespace redblue::paper
