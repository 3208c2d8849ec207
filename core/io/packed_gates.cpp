#include "io/packed_gates.h"

#include <cstdint>
#include <cstring>

namespace redblue {

void add_packed_gates(std::string_view bytes, Draft& draft) {
  const auto take = [&](std::size_t size) {
    const std::string_view taken = bytes.substr(0, size);
    bytes = bytes.substr(size);
    return taken;
  };
  const auto number = [&] {
    std::int32_t value = 0;
    std::memcpy(&value, take(sizeof value).data(), sizeof value);
    return value;
  };
  const auto name = [&] { return Mention{draft.names.add(take(static_cast<unsigned char>(take(1)[0]))), 0}; };

  const int gates = number();
  const bool numbered = number() != 0;
  draft.gates.reserve(gates);
  draft.names.reserve(draft.names.size() + gates);
  while (!bytes.empty()) {
    Draft::Gate& gate = draft.gates.emplace_back();
    gate.op = static_cast<Circuit::Op>(take(1)[0]);
    gate.min = number();
    gate.name = name();
    gate.inputs.resize(number());
    for (Mention& input : gate.inputs) input = numbered ? Mention{number(), 0} : name();
  }
  if (!numbered) return;
  const int variables = count(draft.variables);
  for (Draft::Gate& gate : draft.gates) {
    for (Mention& input : gate.inputs)
      input = input.name < variables ? draft.variables.at(input.name)
                                     : draft.gates.at(input.name - variables).name;
  }
}

}  // namespace redblue
