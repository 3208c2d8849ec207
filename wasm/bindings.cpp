#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>

#include <new>
#include <string>

#include "commands.h"
#include "model/errors.h"

namespace {

// No C++ exception crosses into JavaScript. The reply starts with its outcome:
// `=` and the answer, `?` and the line and message of an input error, or `!` and a failure's message.
std::string call(const std::string& command, const std::string& source, const std::string& parameters,
                 emscripten::val on_progress) {
  redblue::ProgressListener listener;
  if (!on_progress.isUndefined()) listener = [&](const std::string& json) { on_progress(json); };
  try {
    return "=" + redblue::run_command(command, source, parameters, listener);
  } catch (const redblue::InputError& error) {
    return "?" + std::to_string(error.line()) + " " + error.what();
  } catch (const std::bad_alloc&) {
    return "!the solver ran out of memory";
  } catch (const std::exception& error) {
    return std::string("!") + error.what();
  }
}

double memory_bytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(redblue) {
  emscripten::function("call", &call);
  emscripten::function("memoryBytes", &memory_bytes);
}
