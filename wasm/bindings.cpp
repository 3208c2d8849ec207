// wasm/src/core-module.d.ts types what is bound here.
#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>

#include <new>
#include <string>

#include "json_api.h"
#include "model/errors.h"

namespace {

using emscripten::val;
using redblue::Instance;
using redblue::Solver;
namespace api = redblue::json_api;

// No C++ exception may cross into JavaScript, so a call answers with a value or with an error.
template <class Call>
val outcome_of(Call call) {
  val outcome = val::object();
  try {
    outcome.set("value", val(call()));
  } catch (const redblue::InputError& error) {
    outcome.set("inputError", error.cause());
    outcome.set("line", error.line());
  } catch (const std::bad_alloc&) {
    outcome.set("fault", std::string("the solver ran out of memory"));
  } catch (const std::exception& error) {
    outcome.set("fault", std::string(error.what()));
  }
  return outcome;
}

template <auto function, class... Arguments>
val guarded(const Arguments&... arguments) {
  return outcome_of([&] { return function(arguments...); });
}

template <auto function>
auto reporting(const Instance& instance, const std::string& options, const val& on_progress) {
  return function(instance, options, [on_progress](const std::string& json) { val{on_progress}(json); });
}

template <auto function, class Argument>
val on_solver(Solver& solver, Argument argument) {
  return outcome_of([&] { return function(solver, argument); });
}

// Embind would copy them one at a time.
std::string bytes_of(const val& array) {
  std::string bytes(array["length"].as<std::size_t>(), 0);
  val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<unsigned char*>(bytes.data())))
      .call<void>("set", array);
  return bytes;
}

Instance read_text(const val& text, const std::string& format) { return api::read(bytes_of(text), format); }

Instance read_packed(const val& json, const val& gates) {
  return api::read_packed(bytes_of(json), bytes_of(gates));
}

std::string problem(const Instance& instance) { return redblue::problem_name(instance.problem); }

double memory_bytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(redblue) {
  using Text = std::string;
  emscripten::function("catalog", &guarded<api::catalog>);
  emscripten::function("generate", &guarded<api::generate, Text>);
  emscripten::function("gapWeights", &guarded<api::gap_weights, Text>);
  emscripten::function("read", &guarded<read_text, val, Text>);
  emscripten::function("readPacked", &guarded<read_packed, val, val>);
  emscripten::function("memoryBytes", &memory_bytes);
  emscripten::class_<Solver>("SolverHandle")
      .smart_ptr<std::shared_ptr<Solver>>("SharedSolver")
      .function("advance", &on_solver<api::advance, double>)
      .function("adopt", &on_solver<api::adopt, Text>);
  emscripten::class_<Instance>("InstanceHandle")
      .function("problem", &problem)
      .function("write", &guarded<api::write, Instance, Text>)
      .function("begin", &guarded<reporting<api::begin>, Instance, Text, val>)
      .function("evaluate", &guarded<api::evaluate, Instance, Text>)
      .function("reduce", &guarded<api::reduce, Instance, Text>)
      .function("layer", &guarded<api::layer, Instance>)
      .function("relax", &guarded<reporting<api::relax>, Instance, Text, val>);
}
