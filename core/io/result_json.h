// The JSON of results, as wasm/src/result.ts types it.
#pragma once

#include <string>

#include "model/instance.h"
#include "model/result.h"

namespace redblue {

std::string result_json(const Instance& instance, const Options& options, const Result& result);
std::string progress_json(const Instance& instance, const Progress& progress);
std::string evaluation_json(const Instance& instance, const Solution& solution);

// "variables" for a circuit, and otherwise "sets".
const char* solution_key(const Instance& instance);

}  // namespace redblue
