#include "io/formats.h"

#include <glpk.h>
#include <unistd.h>

#include <cmath>
#include <filesystem>
#include <fstream>
#include "catch.h"

#include "generate/generators.h"
#include "lp/simplex.h"
#include "model/errors.h"
#include "support.h"

namespace redblue {
namespace {

int optimum_by_glpk_reader(const std::string& lp) {
  const std::filesystem::path path =
      std::filesystem::temp_directory_path() / ("redblue-" + std::to_string(getpid()) + ".lp");
  std::ofstream(path) << lp;
  const GlpkProblem problem(LinearModel{});
  const int read = glp_read_lp(problem.get(), nullptr, path.c_str());
  std::filesystem::remove(path);
  REQUIRE(read == 0);
  glp_iocp settings;
  glp_init_iocp(&settings);
  settings.presolve = GLP_ON;
  REQUIRE(glp_intopt(problem.get(), &settings) == 0);
  REQUIRE(glp_mip_status(problem.get()) == GLP_OPT);
  return static_cast<int>(std::lround(glp_mip_obj_val(problem.get())));
}

std::string refusal(const std::string& source) {
  try {
    read_instance(source);
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

}  // namespace

TEST_CASE("JSON and text read back as they were written") {
  Random random(4);
  std::vector<Instance> instances;
  instances.reserve(200 + generators().size());
  for (int trial = 0; trial < 200; ++trial) instances.push_back(with_default_names(random_problem(random)));
  for (const GeneratorInfo& generator : generators()) instances.push_back(generate(generator.family, {}, 1));
  for (const Instance& instance : instances) {
    const std::string json = write_json(instance);
    REQUIRE(write_json(read_instance(json)) == json);
    REQUIRE(write_json(read_instance(write_text(instance))) == json);
  }
}

TEST_CASE("GLPK's own reader gets the same optimum from the LP file") {
  Random random(5);
  for (int trial = 0; trial < 150; ++trial) {
    Instance instance = with_default_names(random_problem(random));
    (instance.names.nodes.empty() ? instance.names.sets : instance.names.nodes)[0] =
        "é\nEnd\\ \x01" + std::string(500, 'x');
    INFO(write_lp(instance));
    REQUIRE(optimum_by_glpk_reader(write_lp(instance)) == brute_force(instance.problem));
  }
}

TEST_CASE("formulas take the usual spellings") {
  const std::string expected = write_json(read_text("out = (a | b) & c"));
  for (const char* text :
       {"out = (a OR b) And c", "out := [a ∨ b] ∧ c;", "(a || b) && c", "out = (a + b) *\r  c # note"}) {
    CHECK(write_json(read_text(text)) == expected);
  }
  CHECK(brute_force(read_text("out = a | b & c").problem) == 1);
}

TEST_CASE("bad input is refused with its line and its cause") {
  const auto [source, message] = GENERATE(table<const char*, const char*>({
      {" \n", "the file is empty"},
      {"S: a b", "line 1: cannot tell the problem"},
      {"red: r\nblue: b\n\nS: b q", R"(line 4: set "S" lists "q", which is not declared)"},
      {"red: r\r\nblue: r", R"(line 2: "r" is both red and blue)"},
      {"k: 1\rS: a\rS: b", R"(line 3: set "S" is declared twice)"},
      {"k: 0\nS: a", "line 1: `k` must be a whole number of at least 1"},
      {"k: 1\nS: \xff", "line 2: this is not UTF-8"},
      {"g = a & h\nh = b | g", R"(gate "g" is on a cycle)"},
      {"variables: a\ng = a & b", R"(line 2: gate "g" has the unknown input "b")"},
      {"g = a & not b", R"(gate "g" uses "not")"},
      {"g = (a & b", "needs a closing bracket"},
      {"{\"version\": 3}", "unknown version 3"},
      {"{\"version\": 1,\n\"problem\": }", "line 2: not valid JSON"},
      {"{\"version\": 1, \"problem\": \"mku\",\n\"k\": 1.5\n}", R"(line 2: "k" must be a whole number)"},
      {R"({"version": 1, "problem": "rbsc", "red": ["r"], "blue": [], "sets": [{"name": "S", "reds": ["r"]}]})",
       R"(set "S" has "reds" but no "red")"},
  }));
  CHECK_THAT(refusal(source), ContainsSubstring(message));
}

TEST_CASE("limits are met before anything large is built") {
  CHECK_THAT(refusal(std::string(1'000'000, '[')), ContainsSubstring("nesting"));
  CHECK_THAT(refusal("out = a & " + std::string(100'000, '(')), ContainsSubstring("nesting"));
  CHECK_THAT(refusal("k: 1\n" + std::string(1001, 'S') + ": a"), ContainsSubstring("bytes in the name"));
  CHECK_THROWS_AS(generate("uniform", {{"sets", 1e9}}, 1), InputError);
  CHECK_THROWS_AS(generate("uniform", {{"sets", 300'000}, {"red-per-set", 1000}}, 1), InputError);
}

TEST_CASE("a GLPK error is an exception, and the next LP solves") {
  LinearModel model;
  model.at_least({{model.add_column({0, 5, 1}), 1}}, 2);
  Run run({});
  Simplex before(model);
  CHECK_THROWS_WITH(before.set_objective(7, 1), ContainsSubstring("out of range"));
  CHECK_THROWS_AS(before.solve(run, Simplex::Method::Dual), GlpkError);
  Simplex after(model);
  REQUIRE(after.solve(run, Simplex::Method::Dual) == LpStatus::Optimal);
  CHECK(after.objective() == Approx(2));
}

}  // namespace redblue
