// Section 7's fractional solution of the gap instance. Each weight is m^exponent, up to constant
// factors, where m is the number of nodes. The argument is asymptotic: it is about no instance of a given
// size.
#pragma once

#include <optional>
#include <vector>

namespace redblue::paper {

struct GapWeights {
  // Graph i has its edges in layer 2i, and its vertices in layer 2i + 1.
  struct Graph {
    double edges;
    double vertices;
    // Whether the SDP is what limits the fractional subgraph's density, as it does from √n vertices up.
    // Below that, the log-density threshold does.
    bool limited_by_sdp;
  };
  // The optimum, and the weight of layer 1.
  double optimum = 0;
  std::vector<Graph> graphs;
  // The optimum over the last layer's weight.
  double gap = 0;
  // The least depth at which the gap is the paper's m^(1 − 2ε). From ε = 1/2 on, that says nothing.
  std::optional<int> depth_for_claim;
};

// Throws InputError unless ε is from 0.001 to below 1, and the depth is odd, from 3 to 99,999.
GapWeights gap_weights(double epsilon, int depth);

}  // namespace redblue::paper
