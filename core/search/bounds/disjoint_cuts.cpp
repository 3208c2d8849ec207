// A combinatorial bound for any circuit. A cut is a set of variables of which every answer needs one.
// Find a cut, charge its cheapest variable's weight to all of it, set true those that are paid off, and
// go on until the circuit is true: the charges add up to a bound. It is exact on AND-OR trees.
//
// The items are the nodes. A taken gate is a demand of its own, so its readers count it as true; a
// banned one counts as false.
#include <algorithm>
#include <cmath>

#include "search/bounds/branch_and_bound.h"

namespace redblue {
namespace {

class DisjointCuts : public Relaxation {
 public:
  explicit DisjointCuts(Part& part)
      : part_(part),
        circuit_(part.circuit()),
        nodes_(circuit_.node_count()),
        residual_(circuit_.variable_count) {
    for (int variable = 0; variable < circuit_.variable_count; ++variable) inputs_.add({});
    for (int node = circuit_.variable_count; node < circuit_.node_count(); ++node) {
      inputs_.add(circuit_.gate(node).inputs);
      nodes_[node].needed = circuit_.gate(node).needed();
    }
  }

  const char* name() const override { return "disjoint-cuts"; }
  int item_count() const override { return circuit_.node_count(); }

  Verdict examine(Decisions& decisions, Cost cutoff, bool /*at_root*/) override {
    if (decisions[circuit_.output] == Decisions::Open) decisions.set(circuit_.output, Decisions::Taken);
    work_ = 0;
    Verdict verdict;
    verdict.branch_on = judge(decisions, cutoff, verdict.bound);
    verdict.work = work_;
    return verdict;
  }

 private:
  enum State : char { Live, True, Dead };
  struct Node {
    int needed = 0;
    int missing = 0;  // true inputs still needed
    int live = 0;     // inputs that are neither true nor dead
    int visit = 0;
    float width = 0;  // about the size of its smallest cut
    State state = Live;
  };

  int judge(Decisions& decisions, Cost cutoff, Cost& bound) {
    do {
      if (!evaluate(decisions)) return Verdict::kClosed;
    } while (take_forced(decisions));
    bound = cost_;
    if (bound >= cutoff) return Verdict::kClosed;
    if (demands_.empty()) {
      offer(decisions);
      return Verdict::kClosed;
    }
    std::sort(demands_.begin(), demands_.end(),
              [&](int a, int b) { return std::pair(nodes_[a].width, a) < std::pair(nodes_[b].width, b); });
    const int branch = branching_input();
    // A huge circuit gets a weaker bound, not a long wait.
    const Work most_work = work_ + 2'000'000 + 20LL * inputs_.entry_count();
    for (const int demand : demands_) {
      while (nodes_[demand].missing > 0 && work_ < most_work) {
        if ((bound += charge_cut(demand)) >= cutoff) return Verdict::kClosed;
      }
    }
    // What is left of a variable's weight would come on top of the bound.
    const int before = decisions.size();
    for (int variable = 0; variable < circuit_.variable_count; ++variable) {
      if (decisions[variable] == Decisions::Open && bound + residual_[variable] >= cutoff)
        decisions.set(variable, Decisions::Banned);
    }
    return decisions.size() > before ? Verdict::kAgain : branch;
  }

  // From the variables up. False if a demand cannot be met.
  bool evaluate(const Decisions& decisions) {
    work_ += 2 * inputs_.entry_count() + 4 * circuit_.node_count();
    cost_ = 0;
    visit_ = 0;
    demands_.clear();
    for (int variable = 0; variable < circuit_.variable_count; ++variable) {
      const Decisions::Value value = decisions[variable];
      nodes_[variable] = {0, 0, 0,
                          0, 1, value == Decisions::Open ? Live : value == Decisions::Taken ? True : Dead};
      residual_[variable] = part_.weight[variable];
      if (value == Decisions::Taken) cost_ += part_.weight[variable];
    }
    for (int index = circuit_.variable_count; index < circuit_.node_count(); ++index) {
      Node& node = nodes_[index];
      count_inputs(index, node);
      if (decisions[index] == Decisions::Open) continue;
      if (decisions[index] == Decisions::Banned) {
        // The answers that make it true belong to the branch that took it.
        if (std::exchange(node.state, Dead) == True) return false;
        continue;
      }
      if (node.state == Dead) return false;
      if (node.state == Live) demands_.push_back(index);
      node.state = True;
    }
    return true;
  }

  void count_inputs(int index, Node& node) const {
    int missing = node.needed;
    int live = 0;
    float sum = 0;
    float least = 1e30F;
    for (const int input : inputs_[index]) {
      const Node& below = nodes_[input];
      missing -= below.state == True;
      if (below.state != Live) continue;
      ++live;
      sum += below.width;
      least = std::min(least, below.width);
    }
    const float width = missing == 1 ? sum : least * static_cast<float>(live - missing + 1);
    node = {node.needed,
            missing,
            live,
            0,
            std::min(width, 1e20F),
            missing <= 0 ? True : live < missing ? Dead : Live};
  }

  // From the output down: a demand that needs all its live inputs makes each a demand.
  bool take_forced(Decisions& decisions) {
    const int before = decisions.size();
    queue_ = demands_;
    for (int at = 0; at < count(queue_); ++at) {
      const int gate = queue_[at];
      if (circuit_.is_variable(gate) || nodes_[gate].live > nodes_[gate].missing) continue;
      for (const int input : inputs_[gate]) {
        if (nodes_[input].state != Live || decisions[input] != Decisions::Open) continue;
        decisions.set(input, Decisions::Taken);
        queue_.push_back(input);
      }
    }
    return decisions.size() > before;
  }

  // The input that serves most demands, above all the narrow ones with few choices, and that asks for most.
  int branching_input() {
    int best = -1;
    float most = 0;
    for (const int demand : demands_) {
      const auto choices = static_cast<float>(nodes_[demand].live);
      const float urgency = 1 / (choices * choices * std::sqrt(nodes_[demand].width));
      for (const int input : inputs_[demand]) {
        if (nodes_[input].state == Live) score_[input] += urgency;
      }
    }
    for (const int demand : demands_) {
      for (const int input : inputs_[demand]) {
        if (nodes_[input].state != Live) continue;
        const int asks = circuit_.is_variable(input) ? 3 : 1 + nodes_[input].missing;
        const float score = std::exchange(score_[input], 0) * static_cast<float>(asks);
        if (score <= most) continue;
        most = score;
        best = input;
      }
      work_ += 4 * inputs_.degree(demand);
    }
    return best;
  }

  Cost charge_cut(int demand) {
    ++visit_;
    cut_.clear();
    queue_.assign(1, demand);
    for (int at = 0; at < count(queue_); ++at) block(queue_[at]);
    Cost charge = std::numeric_limits<Cost>::max();
    for (const int variable : cut_) charge = std::min(charge, residual_[variable]);
    for (const int variable : cut_) {
      if ((residual_[variable] -= charge) == 0) make_true(variable);
    }
    return charge;
  }

  // Adds enough live inputs to the cut that the others cannot make the gate true.
  void block(int gate) {
    const Node& node = nodes_[gate];
    work_ += 6 + 3 * inputs_.degree(gate);
    int wanted = node.live - node.missing + 1;
    candidates_.clear();
    for (const int input : inputs_[gate]) {
      if (nodes_[input].state != Live) continue;
      if (nodes_[input].visit == visit_) {
        --wanted;
      } else {
        candidates_.push_back(input);
      }
    }
    if (wanted <= 0) return;
    const auto narrower = [&](int a, int b) {
      return std::pair(nodes_[a].width, a) < std::pair(nodes_[b].width, b);
    };
    if (wanted == 1) return enter(*std::min_element(candidates_.begin(), candidates_.end(), narrower));
    if (wanted < count(candidates_)) {
      std::sort(candidates_.begin(), candidates_.end(), narrower);
      work_ += 20 * count(candidates_);
    }
    for (int i = 0; i < wanted; ++i) enter(candidates_[i]);
  }

  void enter(int node) {
    if (std::exchange(nodes_[node].visit, visit_) != visit_)
      (circuit_.is_variable(node) ? cut_ : queue_).push_back(node);
  }

  void make_true(int variable) {
    nodes_[variable].state = True;
    queue_.assign(1, variable);
    for (int at = 0; at < count(queue_); ++at) {
      work_ += 4 + 3 * part_.parents.degree(queue_[at]);
      for (const int parent : part_.parents[queue_[at]]) {
        Node& node = nodes_[parent];
        --node.live;
        if (--node.missing != 0 || node.state != Live) continue;
        node.state = True;
        queue_.push_back(parent);
      }
    }
  }

  void offer(const Decisions& decisions) {
    Indices variables;
    for (int variable = 0; variable < circuit_.variable_count; ++variable) {
      if (decisions[variable] == Decisions::Taken) variables.push_back(variable);
    }
    part_.offer(variables, cost_, "branch-and-bound");
  }

  Part& part_;
  const Circuit& circuit_;
  Adjacency inputs_;
  std::vector<Node> nodes_;
  std::vector<Cost> residual_;
  std::vector<float> score_ = std::vector<float>(nodes_.size());
  Indices demands_;  // taken gates that their inputs do not yet make true
  Indices cut_;
  Indices queue_;
  Indices candidates_;
  Cost cost_ = 0;
  int visit_ = 0;
  Work work_ = 0;
};

}  // namespace

std::unique_ptr<Relaxation> disjoint_cuts(Part& part) { return std::make_unique<DisjointCuts>(part); }

}  // namespace redblue
