// Row weighting for circuits. Each node has a distance: what its cheapest witness would still cost.
// The search stays just below the best cost, and flips variables to bring the output's inputs closer to
// true. An input that stays false counts for more and more.
#include <algorithm>

#include "search/local/index_set.h"
#include "search/local/local_search.h"

namespace redblue {
namespace {

constexpr int kBaseImportance = 20;
constexpr int kRestWhenFalse = 5;  // the most steps before a flip may be undone
constexpr int kRestWhenTrue = 2;
constexpr int kTrials = 10;  // variables tried for one flip
constexpr int kTournament = 3;
constexpr int kStepsPerFading = 100;

class Flipping : public Method {
 public:
  Flipping(Part& part, Random random)
      : part_(part),
        circuit_(part.circuit()),
        random_(random),
        true_variables_(circuit_.variable_count),
        distance_(circuit_.node_count()),
        importance_(circuit_.node_count()),
        queued_(circuit_.node_count()),
        tabu_until_(circuit_.variable_count),
        known_loss_(circuit_.variable_count),
        unmet_(circuit_.node_count()) {
    const Circuit::Gate& output = circuit_.gate(circuit_.output);
    demands_ = output.op == Circuit::Op::And ? output.inputs : Indices{circuit_.output};
    for (const int demand : demands_) importance_[demand] = kBaseImportance;
    // The output's own distance is of no use when its inputs are the demands.
    queued_[circuit_.output] = output.op == Circuit::Op::And;
    for (const int variable : part.best) true_variables_.insert(variable);
    for (int node = 0; node < circuit_.node_count(); ++node) {
      const bool variable = circuit_.is_variable(node);
      distance_[node] =
          variable ? (true_variables_.contains(node) ? 0 : part.weight[node]) : gate_distance(node);
    }
    cost_ = part.cost;
  }

  Work advance(Work budget) override {
    for (work_ = 0; work_ < budget && !part_.solved();) {
      if (unmet_.empty()) part_.offer(true_variables_.items(), cost_, "weighting");
      if (cost_ >= part_.cost) {
        commit(least_needed(), 1 + random_.below(kRestWhenFalse));
      } else {
        reweigh();
        commit(most_helpful(), random_.below(kRestWhenTrue));
      }
    }
    return work_ + 1;
  }

 private:
  void reweigh() {
    for (const int demand : unmet_.items()) ++importance_[demand];
    if (++step_ % kStepsPerFading != 0) return;
    work_ += count(demands_);
    for (const int demand : demands_) importance_[demand] -= (importance_[demand] - kBaseImportance) * 3 / 10;
  }

  Cost gate_distance(int node) {
    constexpr Cost kFar = Cost{1} << 60;  // sharing can double a distance at every level
    const Circuit::Gate& gate = circuit_.gate(node);
    work_ += 6 + count(gate.inputs);
    Cost sum = 0;
    if (gate.op == Circuit::Op::Or) {
      Cost least = kFar;
      for (const int input : gate.inputs) least = std::min(least, distance_[input]);
      return least;
    }
    if (gate.op == Circuit::Op::And) {
      for (const int input : gate.inputs) sum = std::min(sum + distance_[input], kFar);
      return sum;
    }
    nearest_.clear();
    for (const int input : gate.inputs) nearest_.push_back(distance_[input]);
    std::nth_element(nearest_.begin(), nearest_.begin() + gate.min, nearest_.end());
    for (int i = 0; i < gate.min; ++i) sum = std::min(sum + nearest_[i], kFar);
    work_ += 6 * count(gate.inputs);
    return sum;
  }

  // Changes the distances, and returns the change in the weighted distance of the demands.
  double flip(int variable) {
    double change = 0;
    undo_.clear();
    queue_.assign(1, variable);
    for (int at = 0; at < count(queue_); ++at) {
      const int node = queue_[at];
      queued_[node] = false;
      const Cost now = at == 0 ? part_.weight[node] - distance_[node] : gate_distance(node);
      if (now == distance_[node]) continue;
      change += static_cast<double>(importance_[node]) * static_cast<double>(now - distance_[node]);
      undo_.emplace_back(node, std::exchange(distance_[node], now));
      for (const int parent : part_.parents[node]) {
        if (!std::exchange(queued_[parent], true)) queue_.push_back(parent);
      }
    }
    return change;
  }

  double trial(int variable) {
    const double change = flip(variable);
    for (int i = count(undo_) - 1; i >= 0; --i) distance_[undo_[i].first] = undo_[i].second;
    return change / static_cast<double>(part_.weight[variable]);
  }

  void commit(int variable, int tenure) {
    known_loss_[variable] = -flip(variable) / static_cast<double>(part_.weight[variable]);
    for (const auto& [node, before] : undo_) {
      if (importance_[node] == 0 || unmet_.contains(node) == (distance_[node] > 0)) continue;
      distance_[node] > 0 ? unmet_.insert(node) : unmet_.erase(node);
    }
    const bool was_true = true_variables_.contains(variable);
    was_true ? true_variables_.erase(variable) : true_variables_.insert(variable);
    cost_ += was_true ? -part_.weight[variable] : part_.weight[variable];
    tabu_until_[variable] = step_ + 1 + tenure;
  }

  template <class Draw>
  int best_of(int draws, Draw draw) {
    int best = -1;
    double least = 0;
    for (; draws > 0; --draws) {
      const int variable = draw();
      if (variable == best) continue;
      const double change = tabu_until_[variable] > step_ ? 1e100 : known_loss_[variable] = trial(variable);
      if (best >= 0 && change >= least) continue;
      best = variable;
      least = change;
    }
    return best;
  }

  // Tries the variables that were needed least when last tried.
  int least_needed() {
    return best_of(kTrials, [&] {
      int best = random_.pick(true_variables_.items());
      for (int i = 1; i < kTournament; ++i) {
        const int rival = random_.pick(true_variables_.items());
        if (known_loss_[rival] < known_loss_[best]) best = rival;
      }
      return best;
    });
  }

  int most_helpful() {
    return best_of(kTrials, [&] {
      int node = random_.pick(unmet_.items());
      while (!circuit_.is_variable(node)) node = false_input(node);
      return node;
    });
  }

  // At an OR gate, one of the nearest.
  int false_input(int node) {
    const Circuit::Gate& gate = circuit_.gate(node);
    const Cost farthest = gate.op == Circuit::Op::And ? std::numeric_limits<Cost>::max() : distance_[node];
    scratch_.clear();
    for (const int input : gate.inputs) {
      if (distance_[input] > 0 && distance_[input] <= farthest) scratch_.push_back(input);
    }
    work_ += 6 + count(gate.inputs);
    return random_.pick(scratch_);
  }

  Part& part_;
  const Circuit& circuit_;
  Random random_;
  IndexSet true_variables_;
  std::vector<Cost> distance_;
  std::vector<Work> importance_;  // 0 for a node that is no demand
  std::vector<char> queued_;
  std::vector<Work> tabu_until_;
  std::vector<double> known_loss_;
  Indices demands_;
  IndexSet unmet_;
  Indices queue_;
  Indices scratch_;
  std::vector<Cost> nearest_;
  std::vector<std::pair<int, Cost>> undo_;
  Cost cost_ = 0;
  Work step_ = 0;
  Work work_ = 0;
};

}  // namespace

std::unique_ptr<Method> flipping(Part& part, Random random) {
  return std::make_unique<Flipping>(part, random);
}

}  // namespace redblue
