// A circuit's gates as bytes, which wasm/src/packed-gates.ts writes. It is no file format: it only spares a
// huge circuit the detour through JSON on its way into the module.
#pragma once

#include <string_view>

#include "io/draft.h"

namespace redblue {

void add_packed_gates(std::string_view bytes, Draft& draft);

// The gates follow those that the JSON has.
Instance read_json_with_gates(std::string_view json, std::string_view packed_gates);

}  // namespace redblue
