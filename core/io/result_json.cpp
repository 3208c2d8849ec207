#include "io/result_json.h"

#include <cmath>
#include <cstdio>

#include "io/formats.h"
#include "io/json_writer.h"
#include "model/evaluate.h"

namespace redblue {
namespace {

// Six decimals are enough for times and LP values, and keep a trace small.
std::string rounded(double value) { return json_number(std::round(value * 1e6) / 1e6); }

JsonObject& add_fields(JsonObject& object, const Record& record);

struct FieldJson {
  std::string operator()(bool value) const { return value ? "true" : "false"; }
  std::string operator()(int value) const { return std::to_string(value); }
  // In full, as a scale must name its run of the sweep exactly.
  std::string operator()(double value) const { return json_number(value); }
  std::string operator()(const std::string& text) const { return json_string(text); }
  std::string operator()(const Indices& list) const { return json_list(list, *this); }
  std::string operator()(const std::vector<double>& list) const { return json_list(list, rounded); }
  std::string operator()(const std::shared_ptr<const Instance>& instance) const {
    return write_json(*instance);
  }
  std::string operator()(const std::vector<Record>& records) const {
    return json_list(records, [](const Record& record) {
      JsonObject object;
      return add_fields(object, record).text();
    });
  }
};

JsonObject& add_fields(JsonObject& object, const Record& record) {
  for (const Field& field : record) object.json(field.key, std::visit(FieldJson{}, field.value));
  return object;
}

std::string step_json(const Step& step) {
  JsonObject object;
  return add_fields(object.string("kind", step.kind).number("level", step.level), step.fields).text();
}

std::string solution_json(const Instance& instance, const Solution& solution) {
  return JsonObject().json(solution_key(instance), json_names(solution, choice_names(instance))).text();
}

std::string guarantee_json(const Guarantee& guarantee) {
  JsonObject object;
  if (!guarantee.theorem.empty())
    object.string("theorem", guarantee.theorem).string("order", guarantee.order);
  if (!guarantee.ratio) return object.string("reason", guarantee.remark).text();
  object.number("ratio", *guarantee.ratio).number("failureChance", guarantee.failure_chance);
  if (!guarantee.remark.empty()) object.string("remark", guarantee.remark);
  return object.text();
}

std::string contribution_json(const Contribution& part) {
  JsonObject object;
  object.string("source", part.source).number("count", count(part.choices));
  if (!part.remark.empty()) object.string("remark", part.remark);
  return object.text();
}

// The weight of a fault tree's event is -ln of its probability.
void add_cost(JsonObject& object, const Instance& instance, double cost) {
  object.number("cost", cost);
  if (instance.notes.origin != "fault-tree" || !weights_of(instance.problem).given()) return;
  char digits[32];  // those that weights of nine decimals leave right
  std::snprintf(digits, sizeof digits, "%.7g", std::exp(-cost));
  object.json("probability", digits);
}

void add_list(JsonObject& object, const Instance& instance, const AnswerList& list) {
  const auto answer = [&](const Solution& solution) {
    JsonObject entry;
    add_cost(entry, instance,
             weights_of(instance.problem).number(evaluate(instance.problem, solution).exact_cost));
    return entry.json("solution", solution_json(instance, solution)).text();
  };
  object.json("answers", json_list(list.answers, answer));
  object.number("answersProven", list.proven).boolean("answersComplete", list.complete);
}

std::string proof_json(const Instance& instance, const Proof& proof) {
  const Names& names = instance.names;
  const auto need_json = [&](const Need& need) {
    JsonObject entry;
    if (!need.of.empty()) entry.string("of", need.of);
    entry.json("paid", json_names(need.paid, names.nodes.empty() ? names.red : names.nodes));
    entry.json("missed", json_names(need.missed, names.blue)).json("sets", json_list(need.sets, json_string));
    return entry.number("cost", need.cost).text();
  };
  JsonObject object;
  object.string("method", proof.method).number("requiredCost", proof.required_cost);
  if (!proof.needs.empty()) object.json("needs", json_list(proof.needs, need_json));
  return object.text();
}

const char* status_name(Status status) {
  constexpr const char* kNames[] = {"optimal", "feasible", "infeasible", "unsolved"};
  return kNames[static_cast<int>(status)];
}

}  // namespace

const char* solution_key(const Instance& instance) {
  return std::holds_alternative<Circuit>(instance.problem) ? "variables" : "sets";
}

std::string result_json(const Instance& instance, const Options& options, const Result& result) {
  JsonObject object;
  object.string("problem", problem_name(instance.problem)).string("algorithm", options.algorithm);
  object.string("status", status_name(result.status));
  const bool solved = result.status == Status::Optimal || result.status == Status::Feasible;
  if (solved) add_cost(object, instance, result.weighted_cost);
  object.number("lowerBound", result.weighted_bound);
  if (solved) object.json("solution", solution_json(instance, result.solution));
  if (result.status == Status::Infeasible) object.string("reason", result.reason);
  object.boolean("stoppedEarly", result.stopped_early).json("seconds", rounded(result.seconds));
  JsonObject stats;
  for (const auto& [counter, value] : result.stats) stats.number(counter, value);
  object.json("stats", stats.text()).json("warnings", json_list(result.warnings, json_string));
  const auto& [guarantee, made_by] = result.provenance;
  if (solved) object.json("guarantee", guarantee_json(guarantee));
  if (!made_by.empty()) object.json("madeBy", json_list(made_by, contribution_json));
  if (solved && !result.proof.method.empty()) object.json("proof", proof_json(instance, result.proof));
  if (options.list > 0) add_list(object, instance, result.list);
  if (options.trace) object.json("trace", json_list(result.trace.steps(), step_json));
  if (result.trace.omitted() > 0) object.number("traceOmitted", result.trace.omitted());
  return object.text();
}

std::string progress_json(const Instance& instance, const Progress& progress) {
  JsonObject object;
  object.json("seconds", rounded(progress.seconds)).number("lowerBound", progress.weighted_bound);
  if (progress.cost) add_cost(object, instance, progress.weighted_cost);
  if (progress.solution) object.json("solution", solution_json(instance, *progress.solution));
  return object.text();
}

std::string evaluation_json(const Instance& instance, const Solution& solution) {
  const Evaluation evaluation = evaluate(instance.problem, solution);
  const bool circuit = std::holds_alternative<Circuit>(instance.problem);
  JsonObject object;
  add_cost(object.boolean("feasible", evaluation.feasible), instance,
           weights_of(instance.problem).number(evaluation.exact_cost));
  if (!evaluation.feasible) object.string("reason", explain_shortfall(instance, solution));
  object.json("paid", json_names(evaluation.paid, circuit ? instance.names.nodes : instance.names.red));
  object.json("satisfied",
              json_names(evaluation.satisfied, circuit ? instance.names.nodes : instance.names.blue));
  return object.text();
}

}  // namespace redblue
