// Turns the draft of a circuit into an instance, whose gates follow their inputs.
#include "io/draft.h"
#include "model/errors.h"

namespace redblue {
namespace {

struct Visit {
  int gate;
  int next_input;
};

[[noreturn]] void refuse_cycle(const Draft& draft, const std::vector<Visit>& path, int gate) {
  constexpr int kShown = 6;
  int from = 0;
  while (path[from].gate != gate) ++from;
  std::string cycle;
  for (int i = from; i < count(path) && i < from + kShown; ++i) {
    cycle += draft.quoted(draft.gates[path[i].gate].name) + " → ";
  }
  if (count(path) > from + kShown) cycle += "… → ";
  const Mention name = draft.gates[gate].name;
  throw InputError("gate " + draft.quoted(name) + " is on a cycle: " + cycle + draft.quoted(name), name.line);
}

// The listed gates, each after its inputs. A list that is already so keeps its order.
Indices inputs_first(const Draft& draft, const Indices& index_of) {
  enum class State : char { New, Open, Done };
  std::vector<State> state(draft.gates.size(), State::New);
  Indices order;
  std::vector<Visit> path;
  const auto enter = [&](int gate) {
    if (state[gate] == State::Open) refuse_cycle(draft, path, gate);
    if (state[gate] == State::Done) return;
    state[gate] = State::Open;
    path.push_back({gate, 0});
  };
  for (int start = 0; start < count(draft.gates); ++start) {
    for (enter(start); !path.empty();) {
      const Draft::Gate& gate = draft.gates[path.back().gate];
      if (path.back().next_input == count(gate.inputs)) {
        state[path.back().gate] = State::Done;
        order.push_back(path.back().gate);
        path.pop_back();
        continue;
      }
      const Mention input = gate.inputs[path.back().next_input++];
      if (index_of[input.name] < 0) {
        throw InputError("gate " + draft.quoted(gate.name) + " has the unknown input " + draft.quoted(input) +
                             ", which is neither a declared variable nor a gate",
                         input.line);
      }
      if (index_of[input.name] >= count(draft.variables))
        enter(index_of[input.name] - count(draft.variables));
    }
  }
  return order;
}

}  // namespace

void finish_circuit(const Draft& draft, Instance& instance) {
  Circuit circuit{count(draft.variables), {}, 0};
  circuit.gates.reserve(draft.gates.size());
  Mentions gate_names;
  for (const Draft::Gate& gate : draft.gates) gate_names.push_back(gate.name);
  Indices index_of(draft.names.size(), -1);
  std::vector<std::string>& names = instance.names.nodes;
  names.reserve(draft.variables.size() + draft.gates.size());
  declare(draft, draft.variables, "variable", 0, index_of, names);
  declare(draft, gate_names, "gate", circuit.variable_count, index_of, names);

  instance.names.gate_positions = inputs_first(draft, index_of);
  for (const int position : instance.names.gate_positions) {
    const Draft::Gate& gate = draft.gates[position];
    Indices inputs(gate.inputs.size());
    for (int i = 0; i < count(inputs); ++i) inputs[i] = index_of[gate.inputs[i].name];
    const int node = circuit.add(gate.op, std::move(inputs), gate.min);
    index_of[gate.name.name] = node;
    names[node] = draft.names[gate.name.name];
  }
  circuit.output = index_of[draft.output.name];
  if (circuit.output < 0) {
    throw InputError("the output " + draft.quoted(draft.output) + " is neither a gate nor a variable",
                     draft.output.line);
  }
  instance.problem = std::move(circuit);
}

}  // namespace redblue
