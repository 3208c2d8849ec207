// Simulated annealing over which inputs each OR or at-least gate relies on. A node is in use while a
// gate in use relies on it, so every state is an answer, and its cost is the variables in use.
#include <algorithm>

#include "model/evaluate.h"
#include "search/local/cooling.h"
#include "search/local/local_search.h"

namespace redblue {
namespace {

constexpr int kTries = 8;  // other inputs tried in one move

class Annealing : public Method {
 public:
  Annealing(Part& part, Random random)
      : part_(part),
        random_(random),
        variable_count_(part.circuit().variable_count),
        nodes_(part.circuit().node_count()),
        cooling_(part, 0.5, 0.12, 20) {
    const std::vector<char> values = node_values(part.circuit(), part.best);
    for (int node = variable_count_; node < count(nodes_); ++node) {
      const Circuit::Gate& gate = part.circuit().gate(node);
      nodes_[node] = {0, count(inputs_), gate.needed(), count(gate.inputs)};
      inputs_.insert(inputs_.end(), gate.inputs.begin(), gate.inputs.end());
      std::stable_partition(inputs_.begin() + nodes_[node].first, inputs_.end(),
                            [&](int input) { return values[input]; });
      if (gate.op == Circuit::Op::And) continue;
      for (int i = 0; i < gate.needed(); ++i) slots_.push_back({node, nodes_[node].first + i});
    }
    queue_.resize(inputs_.size() + 1);
    released_.resize(inputs_.size() + 1);
    acquire(part.circuit().output, std::numeric_limits<Cost>::max());
    started_ = true;
  }

  Work advance(Work budget) override {
    if (slots_.empty()) return 0;
    next_save_ = 0;
    for (work_ = 0; work_ < budget;) {
      const Work before = work_;
      for (int i = 0; i < 64; ++i) move(random_.pick(slots_));
      cooling_.pass(work_ - before);
    }
    save();
    return work_;
  }

 private:
  // A gate relies on the first `needed` of its inputs.
  struct Node {
    int users = 0;
    int first = 0;
    int needed = 0;
    int size = 0;
  };
  struct Slot {
    int gate;
    int position;
  };

  void move(Slot slot) {
    work_ += 2;
    const Node& gate = nodes_[slot.gate];
    if (gate.users == 0) return;
    const Cost allowance = cooling_.allowance(random_);
    if (allowance > 0 && cost_ < part_.cost && work_ > next_save_) save();
    const Cost before = cost_;
    const int released = release(inputs_[slot.position]);
    const int others = gate.size - gate.needed;
    int other = random_.below(others);
    for (int tries = std::min(others, kTries); tries > 0;
         --tries, other = other + 1 == others ? 0 : other + 1) {
      int& candidate = inputs_[gate.first + gate.needed + other];
      if (acquire(candidate, before + allowance)) return std::swap(candidate, inputs_[slot.position]);
    }
    for (int i = 0; i < released; ++i) ++nodes_[released_[i]].users;
    cost_ = before;
  }

  // Returns how many entries of `released_` have lost a user.
  int release(int root) {
    int size = 0;
    released_[size++] = root;
    for (int at = 0; at < size; ++at) {
      Node& node = nodes_[released_[at]];
      if (--node.users > 0) continue;
      if (released_[at] < variable_count_) {
        cost_ -= part_.weight[released_[at]];
      } else {
        for (int i = 0; i < node.needed; ++i) released_[size++] = inputs_[node.first + i];
      }
    }
    work_ += 4 + 3 * size;
    return size;
  }

  // Changes nothing if the cost would pass `most`.
  bool acquire(int root, Cost most) {
    Cost cost = cost_;
    int size = 0;
    int at = 0;
    swaps_.clear();
    queue_[size++] = root;
    for (; at < size && cost <= most; ++at) {
      Node& node = nodes_[queue_[at]];
      if (node.users++ > 0) continue;
      if (queue_[at] < variable_count_) {
        cost += part_.weight[queue_[at]];
        continue;
      }
      if (node.needed < node.size) choose_inputs(node);
      for (int i = 0; i < node.needed; ++i) queue_[size++] = inputs_[node.first + i];
    }
    work_ += 4 + 3 * size;
    if (cost <= most) {
      cost_ = cost;
      return true;
    }
    while (at-- > 0) --nodes_[queue_[at]].users;
    for (; !swaps_.empty(); swaps_.pop_back())
      std::swap(inputs_[swaps_.back().first], inputs_[swaps_.back().second]);
    return false;
  }

  // An OR gate that comes into use takes an input that is in use already, if it has one.
  void choose_inputs(const Node& gate) {
    if (gate.needed > 1 || !started_) return;
    int choice = random_.below(gate.size);
    for (int i = 0; i < gate.size; ++i) {
      if (nodes_[inputs_[gate.first + i]].users == 0) continue;
      choice = i;
      break;
    }
    work_ += 4 + gate.size;
    std::swap(inputs_[gate.first], inputs_[gate.first + choice]);
    swaps_.emplace_back(gate.first, gate.first + choice);
  }

  void save() {
    if (cost_ >= part_.cost) return;
    Indices variables;
    for (int variable = 0; variable < variable_count_; ++variable) {
      if (nodes_[variable].users > 0) variables.push_back(variable);
    }
    part_.offer(variables, cost_, "annealing");
    work_ += variable_count_;
    next_save_ = work_ + variable_count_;
  }

  Part& part_;
  Random random_;
  int variable_count_;
  std::vector<Node> nodes_;
  Indices inputs_;
  std::vector<Slot> slots_;
  Cooling cooling_;
  bool started_ = false;
  Cost cost_ = 0;
  Work work_ = 0;
  Work next_save_ = 0;
  Indices queue_;
  Indices released_;
  std::vector<std::pair<int, int>> swaps_;
};

}  // namespace

std::unique_ptr<Method> annealing(Part& part, Random random) {
  return std::make_unique<Annealing>(part, random);
}

}  // namespace redblue
