#include "json_api.h"

#include "algorithms.h"
#include "generate/generators.h"
#include "io/formats.h"
#include "io/json_writer.h"
#include "io/packed_gates.h"
#include "io/result_json.h"
#include "model/errors.h"
#include "model/limits.h"
#include "model/validate.h"
#include "paper/layering/depth_three.h"
#include "paper/layering/layering.h"

namespace redblue::json_api {
namespace {

// An argument is no file of the user's, so its errors have no line.
template <class Read>
auto from_argument(const std::string& json, Read read) {
  try {
    const JsonDocument document(json);
    return read(document.root());
  } catch (const InputError& error) {
    throw InputError(error.cause());
  }
}

std::uint32_t seed_of(const JsonValue& parameters) {
  const auto seed = parameters.find("seed");
  return seed ? static_cast<std::uint32_t>(seed->whole_number(0, UINT32_MAX)) : 1;
}

std::vector<std::string> names_in(const JsonValue& parameters, const char* key) {
  std::vector<std::string> names;
  if (const auto list = parameters.find(key)) {
    for (const JsonValue& name : list->items()) names.push_back(name.string());
  }
  return names;
}

Options options_of(const JsonValue& parameters) {
  Options options;
  options.seed = seed_of(parameters);
  if (const auto value = parameters.find("algorithm")) options.algorithm = value->string();
  if (const auto value = parameters.find("inner")) options.inner = value->string();
  if (const auto value = parameters.find("timeLimit")) options.time_limit = value->number();
  if (const auto value = parameters.find("trace")) options.trace = value->boolean();
  if (const auto value = parameters.find("worker")) options.worker = value->integer(0);
  if (const auto value = parameters.find("replay"))
    options.replay = {(*value)["guess"].integer(0), (*value)["scale"].number()};
  if (const auto value = parameters.find("constants"); value && value->string() != "sweep") {
    if (value->string() != "published") throw InputError("constants must be sweep or published");
    options.constants = Constants::Published;
  }
  if (const auto value = parameters.find("list")) options.list = value->integer(0);
  options.require = names_in(parameters, "require");
  options.forbid = names_in(parameters, "forbid");
  validate(options);
  return options;
}

Solution solution_of(const JsonValue& parameters, const Instance& instance) {
  const std::string key = solution_key(instance);
  const auto list = parameters.find(key.c_str());
  if (!list) throw InputError("a solution of this instance needs the list " + in_quotes(key));
  NameTable known;
  for (int choice = 0; choice < choice_count(instance.problem); ++choice)
    known.add(choice_names(instance)[choice]);
  std::vector<char> seen(known.size());
  Solution solution;
  for (const JsonValue& name : list->items()) {
    const int choice = known.find(name.string());
    if (choice < 0) throw InputError(in_quotes(name.string()) + " is not one of the instance's " + key);
    if (std::exchange(seen[choice], true)) throw InputError(in_quotes(name.string()) + " is listed twice");
    solution.push_back(choice);
  }
  return solution;
}

Solution solution_in(const std::string& json, const Instance& instance) {
  return from_argument(json, [&](const JsonValue& names) { return solution_of(names, instance); });
}

Instance generated(const JsonValue& recipe) {
  const std::string& family = recipe["family"].string();
  Parameters given;
  if (const auto values = recipe.find("parameters")) {
    for (const JsonValue& value : values->members()) given[value.key()] = value.number();
  }
  return redblue::generate(family, given, seed_of(recipe));
}

}  // namespace

std::string catalog() {
  const auto algorithm = [](const AlgorithmInfo& info) {
    return JsonObject()
        .string("name", info.name)
        .string("summary", info.summary)
        .boolean("unitCosts", info.unit_costs)
        .text();
  };
  const auto parameter = [](const ParameterInfo& info) {
    JsonObject object;
    object.string("name", info.name).string("summary", info.summary).number("default", info.default_value);
    object.number("min", info.min).number("max", info.max);
    return object.boolean("integer", info.integer).boolean("scales", info.scales).text();
  };
  const auto generator = [&](const GeneratorInfo& info) {
    JsonObject object;
    object.string("family", info.family).string("problem", info.problem).string("summary", info.summary);
    return object.json("parameters", json_list(info.parameters, parameter)).text();
  };
  JsonObject bounds;
  bounds.number("fileBytes", limits::kFileBytes)
      .number("nameBytes", limits::kNameBytes)
      .number("names", limits::kNames);
  bounds.number("memberships", limits::kMemberships).number("nesting", limits::kNesting);
  bounds.number("timeLimitSeconds", limits::kTimeLimitSeconds).number("traceSteps", limits::kTraceSteps);
  bounds.number("weight", limits::kWeight).number("listLength", limits::kListLength);
  JsonObject object;
  object.json("algorithms", json_list(algorithms(), algorithm))
      .json("generators", json_list(generators(), generator));
  return object.json("limits", bounds.text()).text();
}

std::string generate(const std::string& recipe) { return write_json(from_argument(recipe, generated)); }

Instance read(const std::string& source, const std::string& format) {
  if (format.empty()) return read_instance(source);
  return format == "json" ? read_json(source) : read_text(source);
}

Instance read_packed(const std::string& json, const std::string& gates) {
  return read_json_with_gates(json, gates);
}

std::string write(const Instance& instance, const std::string& format) {
  if (format == "json") return write_json(instance);
  if (format == "text") return write_text(instance);
  if (format == "lp") return write_lp(instance);
  if (format == "wcnf") return write_wcnf(instance);
  if (format == "wcnf2022") return write_wcnf_2022(instance);
  throw InputError("unknown format " + in_quotes(format) + ": use json, text, lp, wcnf or wcnf2022");
}

std::string reduce(const Instance& instance, const std::string& to) {
  const bool circuit = std::holds_alternative<Circuit>(instance.problem);
  if (std::holds_alternative<MinKUnion>(instance.problem) || (to != "rbsc" && to != "mmsa")) {
    throw InputError("only Red-Blue instances and circuits convert into each other");
  }
  if (circuit == (to == "mmsa")) return write_json(instance);
  return write_json(circuit ? circuit_to_red_blue(instance) : red_blue_to_circuit(instance));
}

std::string layer(const Instance& instance) {
  if (!std::holds_alternative<Circuit>(instance.problem))
    throw InputError("only a circuit has a layered form");
  const LayeredInstance layered = layered_instance(instance);
  return JsonObject()
      .json("circuit", write_json(layered.instance))
      .number("depth", layered.depth)
      .number("size", layered.size)
      .text();
}

std::shared_ptr<Solver> begin(const Instance& instance, const std::string& options,
                              const ProgressListener& listener) {
  const auto observer = [&instance, listener](const Progress& progress) {
    listener(progress_json(instance, progress));
  };
  return std::make_shared<Solver>(instance, from_argument(options, options_of), observer);
}

std::string advance(Solver& solver, double seconds) {
  return solver.advance(seconds) ? "" : result_json(solver.instance(), solver.options(), solver.finish());
}

std::string adopt(Solver& solver, const std::string& solution) {
  solver.adopt(solution_in(solution, solver.instance()));
  return "";
}

std::string evaluate(const Instance& instance, const std::string& solution) {
  return evaluation_json(instance, solution_in(solution, instance));
}

}  // namespace redblue::json_api
