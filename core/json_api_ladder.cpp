// wasm/src/ladder.ts types these arguments and answers.
#include "io/json_writer.h"
#include "json_api.h"
#include "paper/relaxations/gap_weights.h"
#include "relax.h"

namespace redblue::json_api {
namespace {

using paper::Rung;

std::string number_or_null(std::optional<double> value) { return value ? json_number(*value) : "null"; }

std::string rung_json(const Rung& rung) {
  constexpr std::array kStates{"waiting", "working", "solved", "unconverged", "out-of-time", "too-large"};
  JsonObject object;
  object.string("state", kStates.at(static_cast<std::size_t>(rung.state)));
  return object.number("bound", rung.bound).number("rounds", rung.rounds).text();
}

std::string ladder_json(const Ladder& ladder) {
  constexpr std::array kNames{"lp", "sheraliAdams", "sdp"};
  JsonObject object;
  JsonObject rungs;
  for (int level = 0; level < count(kNames); ++level) {
    const Rung& rung = ladder.rungs.at(level);
    const bool has_value = rung.state == Rung::State::Solved || rung.state == Rung::State::Unconverged;
    object.json(kNames.at(level), has_value ? json_number(rung.bound) : "null");
    rungs.json(kNames.at(level), rung_json(rung));
  }
  object.boolean("sdpConverged", ladder.rungs.back().state == Rung::State::Solved);
  object.json("optimum", number_or_null(ladder.cost == ladder.lower_bound ? ladder.cost : std::nullopt));
  if (ladder.cost) object.number("cost", *ladder.cost);
  object.number("lowerBound", ladder.lower_bound);
  if (ladder.infeasibility) object.string("reason", *ladder.infeasibility);
  object.json("rungs", rungs.text()).number("nodes", ladder.nodes);
  object.boolean("stoppedEarly", ladder.stopped_early).number("seconds", ladder.seconds);
  return object.json("warnings", json_list(ladder.warnings, json_string)).text();
}

RelaxOptions relax_options_of(const JsonValue& parameters) {
  RelaxOptions options;
  if (const auto value = parameters.find("timeLimit")) options.time_limit = value->number();
  if (const auto value = parameters.find("plainOnly")) options.plain_only = value->boolean();
  if (const auto value = parameters.find("rounds")) options.cut_rounds = value->integer(0);
  return options;
}

}  // namespace

std::string relax(const Instance& instance, const std::string& options, const ProgressListener& listener) {
  const auto observer = [&](const Ladder& ladder) { listener(ladder_json(ladder)); };
  return ladder_json(redblue::relax(instance, relax_options_of(JsonDocument(options).root()), observer));
}

std::string gap_weights(const std::string& parameters) {
  const JsonDocument given(parameters);
  const paper::GapWeights weights =
      paper::gap_weights(given.root()["epsilon"].number(), given.root()["depth"].integer(0));
  const auto graph = [](const paper::GapWeights::Graph& layers) {
    JsonObject object;
    object.number("edges", layers.edges).number("vertices", layers.vertices);
    return object.string("limit", layers.limited_by_sdp ? "sdp" : "log-density").text();
  };
  JsonObject object;
  object.number("optimum", weights.optimum).json("graphs", json_list(weights.graphs, graph));
  return object.number("gap", weights.gap)
      .json("depthForClaim", number_or_null(weights.depth_for_claim))
      .text();
}

}  // namespace redblue::json_api
