// The core as text in and text out, for callers in another language. wasm/src/engine.ts types each command.
#pragma once

#include <functional>
#include <string>

namespace redblue {

using ProgressListener = std::function<void(const std::string& json)>;

// `source` is an instance as JSON or text, and `parameters` a JSON object.
std::string run_command(const std::string& command, const std::string& source, const std::string& parameters,
                        const ProgressListener& listener = {});

}  // namespace redblue
