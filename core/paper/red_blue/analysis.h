// The numbers of Section 3's and Appendix A's analysis. Where the paper has log n for the number of
// Lemma 3.1's rounds, they have the true number.
#pragma once

#include "model/result.h"
#include "paper/inequality.h"
#include "paper/red_blue/degree_partition.h"
#include "paper/red_blue/local_rounding.h"

namespace redblue::paper {

// Â = (4m log n)^(1/3), so that the published n0 is Â·OPT.
double balancing_factor(const RedBlue& instance);

// Theorem 1.3 for the published runs.
Guarantee red_blue_guarantee(const RedBlue& instance);

// Appendix A: in a round that overshoots, some draw should pay at most this for each blue element needed.
double draw_target(const LocalRounding& rounding, double degree, int still_needed);

// For one guess, one n0, and the partition that they gave.
class RedBlueAnalysis {
 public:
  RedBlueAnalysis(const RedBlue& instance, const DegreePartition& partition, SweepCell cell)
      : instance_(instance), partition_(partition), cell_(cell) {}

  // Lemma 3.1: few red elements are set aside.
  Inequality set_aside() const;
  // Lemma 3.1, for each class: no red element lies in many of its sets.
  Inequalities degrees() const;
  // Lemma 3.2, for each class that a solution uses. Its proof holds for any solution, with its cost as OPT.
  Inequalities back_degrees(const Solution& solution) const;
  // Inequality (5), and the bounds on what the rounding is expected to add. `degree` is r_α.
  Inequalities local_lp(double value, const LocalRounding& rounding, double degree, int still_needed) const;
  // Definition 2.2. Blue elements that are not needed do not count.
  Inequality progress(const Rounding& rounding, int still_needed) const;

 private:
  // E[red] is at most r_α times this. It has no bound if n0 is 0.
  double red_factor() const;

  const RedBlue& instance_;
  const DegreePartition& partition_;
  SweepCell cell_;
};

}  // namespace redblue::paper
