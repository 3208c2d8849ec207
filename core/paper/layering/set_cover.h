// Set Cover on the last two layers of a circuit: make some OR gates true with few variables.
#pragma once

#include <vector>

#include "model/run.h"
#include "model/trace.h"
#include "paper/layering/layers.h"

namespace redblue::paper {

// The greedy (1 + ln N)-approximation, for those of `gates` that no variable of `given` satisfies. Gates and
// variables are vertices of their layers, and the variables come in the order in which they were picked.
Indices greedy_cover(const Layer& or_layer, const Indices& gates, const Indices& given = {});

// MMSA of depth 2, with a step for each pick. Returns nodes.
Indices solve_depth_two(const Layers& layers, Trace& trace);

// The discard step of Lemma 4.1 and Section 6. An AND gate of the third layer from the bottom is in no
// optimal solution if even a fractional cover of its inputs costs more than OPT.
class Discarder {
 public:
  explicit Discarder(const Layers& layers);

  // The nodes to discard. A gate that there is no time to judge is kept.
  Indices too_dear(int guess, Run& run, Trace& trace);

 private:
  double fractional_cover(int gate, Run& run);

  const Layer& and_layer_;
  const Layer& or_layer_;
  std::vector<double> values_;  // negative until known
};

}  // namespace redblue::paper
