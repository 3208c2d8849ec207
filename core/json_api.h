// The core for callers in another language: an instance is read once, and all else passes as JSON.
// wasm/src/engine.ts types each argument and each answer.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "solver.h"

namespace redblue::json_api {

using ProgressListener = std::function<void(const std::string& progress)>;

std::string catalog();
std::string generate(const std::string& recipe);

// `format` is "json", "text", or empty to tell them apart by the first character.
Instance read(const std::string& source, const std::string& format);

// See io/packed_gates.h.
Instance read_packed(const std::string& json, const std::string& gates);

std::string write(const Instance& instance, const std::string& format);
std::string evaluate(const Instance& instance, const std::string& solution);
std::string reduce(const Instance& instance, const std::string& to);
std::string layer(const Instance& instance);

// The instance must outlive the solver. `advance` gives the result once there is one, and until then nothing.
std::shared_ptr<Solver> begin(const Instance& instance, const std::string& options,
                              const ProgressListener& listener);
std::string advance(Solver& solver, double seconds);
std::string adopt(Solver& solver, const std::string& solution);

// Section 7, in json_api_ladder.cpp.
std::string relax(const Instance& instance, const std::string& options, const ProgressListener& listener);
std::string gap_weights(const std::string& parameters);

}  // namespace redblue::json_api
