#include "paper/relaxations/gap_weights.h"

#include "model/errors.h"

namespace redblue::paper {
namespace {

constexpr double kExponentTolerance = 1e-12;

// k vertices carry k·√(pn) = k·m^(ε/4) edges under the SDP, and k^(1 + β) under log-density, with
// β = ε / (2 − ε). The two meet at k = √n, which carries m^(1/2) edges.
GapWeights::Graph graph_carrying(double edges, double epsilon) {
  const bool limited_by_sdp = edges >= 0.5 - kExponentTolerance;
  return {edges, limited_by_sdp ? edges - epsilon / 4 : edges * (2 - epsilon) / 2, limited_by_sdp};
}

// The paper's closing bound on t counts these graphs, though each is two layers.
int depth_reaching(double target, double epsilon) {
  int depth = 1;
  for (double weight = 1 - epsilon; weight > target + kExponentTolerance; depth += 2)
    weight = graph_carrying(weight, epsilon).vertices;
  return depth;
}

}  // namespace

GapWeights gap_weights(double epsilon, int depth) {
  if (!(epsilon >= 0.001 && epsilon < 1)) throw InputError("epsilon must be at least 0.001, and below 1");
  if (depth < 3 || depth > 99'999 || depth % 2 == 0)
    throw InputError("depth must be an odd number from 3 to 99999");
  GapWeights weights;
  double weight = weights.optimum = 1 - epsilon;
  for (int graph = 1; graph <= depth / 2; ++graph)
    weight = weights.graphs.emplace_back(graph_carrying(weight, epsilon)).vertices;
  weights.gap = weights.optimum - weight;
  if (epsilon < 0.5) weights.depth_for_claim = depth_reaching(epsilon, epsilon);
  return weights;
}

}  // namespace redblue::paper
