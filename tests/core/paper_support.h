// What the tests of the paper's algorithms share.
#pragma once

#include <string>

#include "algorithms.h"
#include "model/evaluate.h"
#include "model/random.h"
#include "paper/indices.h"
#include "paper/layering/layering.h"
#include "paper/layering/layers.h"
#include "paper/paper.h"
#include "paper/sweep.h"

namespace redblue::paper {

// Far more time than any test needs, so that none depends on the clock.
inline Options unhurried() {
  Options options;
  options.time_limit = 3600;
  return options;
}

struct PaperRun {
  explicit PaperRun(const Problem& problem, const Options& options = unhurried())
      : instance(with_default_names(problem)), run(options), best(instance.problem), trace(options.trace) {
    run_paper({instance, run, best, trace, find_algorithm(options.inner).run, &provenance});
  }

  double stat(const char* name) const { return tally_of(run, name); }

  Instance instance;
  Run run;
  Incumbent best;
  Trace trace;
  Provenance provenance;
};

template <class T>
T field(const Record& record, const std::string& key) {
  for (const Field& entry : record) {
    if (key == entry.key) return std::get<T>(entry.value);
  }
  throw std::out_of_range(key);
}

inline std::vector<Record> steps_of(const Trace& trace, const std::string& kind) {
  std::vector<Record> found;
  for (const Step& step : trace.steps()) {
    if (step.kind == kind) found.push_back(step.fields);
  }
  return found;
}

inline Indices members_of(int mask) {
  Indices members;
  for (int bit = 0; mask >> bit != 0; ++bit) {
    if ((mask >> bit & 1) != 0) members.push_back(bit);
  }
  return members;
}

// Every blue element is in a set.
inline RedBlue dense_red_blue(Random& random, int sets, int red, int blue) {
  RedBlue instance{red, blue, {}, std::nullopt, false};
  for (int set = 0; set < sets; ++set) {
    Indices blues = random.sample(random.between(0, 3), blue);
    blues.push_back(set % blue);
    instance.sets.push_back({random.sample(random.between(1, 9), red), distinct(blues)});
  }
  return instance;
}

// `widths` are those of V_1, ..., V_t.
inline Circuit layered_circuit(Random& random, const Indices& widths, int fan_in) {
  Circuit circuit;
  circuit.variable_count = widths.back();
  Indices below = all_indices(widths.back());
  for (int t = count(widths) - 2; t >= 0; --t) {
    Indices layer(widths[t]);
    for (int& gate : layer) {
      gate = circuit.add(t % 2 == 0 ? Circuit::Op::Or : Circuit::Op::And,
                         looked_up(below, random.sample(fan_in, count(below))));
    }
    below = layer;
  }
  circuit.output = circuit.add(Circuit::Op::And, below);
  return circuit;
}

}  // namespace redblue::paper
