#include "search/presolve/dominance.h"

#include <algorithm>
#include <cstdint>

namespace redblue {
namespace {

using Op = Circuit::Op;
using List = std::span<const int>;

// Sorted lists with a one-word summary of each, which settles most subset tests.
class SubsetTester {
 public:
  explicit SubsetTester(const Adjacency& lists) : lists_(lists), summary_(lists.size()) {
    for (int i = 0; i < lists.size(); ++i) {
      for (const int entry : lists[i]) summary_[i] |= std::uint64_t{1} << (entry * 0x9e3779b1U >> 26);
    }
  }

  bool within(int inner, int outer, long long& work_left) const {
    if ((summary_[inner] & ~summary_[outer]) != 0 || lists_.degree(inner) > lists_.degree(outer))
      return false;
    const List large = lists_[outer];
    auto at = large.begin();
    for (const int entry : lists_[inner]) {
      work_left -= 8;
      if (at != large.end() && *at < entry) at = std::lower_bound(at + 1, large.end(), entry);
      if (at == large.end() || *at != entry) return false;
      ++at;
    }
    return true;
  }

 private:
  const Adjacency& lists_;
  std::vector<std::uint64_t> summary_;
};

long long work_allowed(const Adjacency& parents) { return 1'000'000 + 12LL * parents.entry_count(); }

bool is_gate(const Circuit& circuit, int node, Op op) {
  return !circuit.is_variable(node) && circuit.gate(node).op == op;
}

bool read_only_by(const Circuit& circuit, List readers, Op op) {
  return !readers.empty() &&
         std::all_of(readers.begin(), readers.end(), [&](int gate) { return circuit.gate(gate).op == op; });
}

// What it takes to make each node true: variables that serve it alone, and other nodes.
struct Prices {
  std::vector<Cost> own;
  Adjacency shared;

  Prices(const WeightedCircuit& weighted, const Adjacency& parents) : own(weighted.circuit.node_count()) {
    const Circuit& circuit = weighted.circuit;
    Indices others;
    for (int node = 0; node < circuit.node_count(); ++node) {
      others.clear();
      if (circuit.is_variable(node)) {
        own[node] = weighted.weight(node);
      } else if (circuit.gate(node).op != Op::And) {
        others.push_back(node);
      } else {
        for (const int input : circuit.gate(node).inputs) {
          if (circuit.is_variable(input) && parents.degree(input) == 1) {
            own[node] += weighted.weight(input);
          } else {
            others.push_back(input);
          }
        }
      }
      shared.add(others);
    }
  }
};

}  // namespace

void drop_dominated_options(const WeightedCircuit& weighted, const Adjacency& parents,
                            std::vector<Fate>& fates) {
  const Circuit& circuit = weighted.circuit;
  const Prices prices(weighted, parents);
  const SubsetTester readers(parents);
  const SubsetTester needs(prices.shared);
  long long work_left = work_allowed(parents);
  for (int node = 0; node < circuit.node_count() && work_left > 0; ++node) {
    if (fates[node] != Fate::Open || !read_only_by(circuit, parents[node], Op::Or)) continue;
    const int narrowest = *std::min_element(parents[node].begin(), parents[node].end(), [&](int a, int b) {
      return circuit.gate(a).inputs.size() < circuit.gate(b).inputs.size();
    });
    const List shared = prices.shared[node];
    for (const int rival : circuit.gate(narrowest).inputs) {
      --work_left;
      if (rival == node || fates[rival] != Fate::Open || !readers.within(node, rival, work_left)) continue;
      const bool no_dearer = prices.own[rival] <= prices.own[node] && needs.within(rival, node, work_left);
      if (!no_dearer && !std::binary_search(shared.begin(), shared.end(), rival)) continue;
      fates[node] = Fate::False;
      break;
    }
  }
}

void drop_implied_demands(const Circuit& circuit, const Adjacency& parents, std::vector<Fate>& fates) {
  const Adjacency inputs(circuit.node_count(), [&](int node) {
    return is_gate(circuit, node, Op::Or) ? List(circuit.gate(node).inputs) : List();
  });
  const SubsetTester options(inputs);
  const SubsetTester readers(parents);
  long long work_left = 2 * work_allowed(parents);
  for (int node = circuit.variable_count; node < circuit.node_count() && work_left > 0; ++node) {
    if (fates[node] != Fate::Open || inputs.degree(node) == 0) continue;
    const int rarest = *std::min_element(inputs[node].begin(), inputs[node].end(),
                                         [&](int a, int b) { return parents.degree(a) < parents.degree(b); });
    for (const int wider : parents[rarest]) {
      --work_left;
      if (wider != node && fates[wider] == Fate::Open && options.within(node, wider, work_left) &&
          readers.within(wider, node, work_left) && read_only_by(circuit, parents[wider], Op::And)) {
        fates[wider] = Fate::True;
      }
    }
  }
}

}  // namespace redblue
