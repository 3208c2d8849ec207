#include "search/listing.h"

#include <algorithm>

#include "model/errors.h"
#include "model/reductions.h"
#include "search/portfolio.h"
#include "search/presolve/presolve.h"

namespace redblue {
namespace {

// A variable that is free still tells answers apart, but a part has none. So each gets a weight of 1, and
// the others grow by a factor beside which all those together count for nothing. Returns that factor.
Cost price_free_variables(Circuit& circuit) {
  constexpr Cost kLargestSum = Cost{1} << 60;
  std::vector<Cost>& weights = circuit.weights.paid;
  const Cost factor = 1 + std::count(weights.begin(), weights.end(), 0);
  if (circuit.weights.of_paid(all_indices(circuit.variable_count)) > kLargestSum / factor)
    throw InputError("too many weights are 0 to list answers beside weights this large");
  for (Cost& weight : weights) weight = std::max<Cost>(1, weight * factor);
  return factor;
}

}  // namespace

Listing list_answers(const Problem& problem, int length, const Solution& start, Cost bound, Run& run) {
  Circuit circuit = as_circuit(problem);
  const std::vector<char> hint = flags_of(assignment_from_solution(problem, start), circuit.variable_count);
  const Cost factor = price_free_variables(circuit);
  Presolved presolved = presolve_keeping_answers(std::move(circuit), run);
  const auto solution_of = [&](const Indices& variables) {
    return solution_from_assignment(problem, variables, {.keeps_coverage = true, .thorough = true});
  };
  if (presolved.parts.empty())
    return {{{solution_of(presolved.forced)}, 1, true}, presolved.forced_cost / factor};

  Part first(std::move(presolved.parts[0]), hint, length);
  first.prove((bound * factor - presolved.forced_cost) / first.step, "presolve");
  Portfolio portfolio(std::move(first), run);
  const Part& part = portfolio.part();
  while (!part.solved() && !run.out_of_time()) portfolio.take_turn();

  Listing listing;
  for (const Shortlist::Entry& entry : part.shortlist->entries()) {
    Indices variables = presolved.forced;
    part.add_members(entry.variables, variables);
    listing.list.answers.push_back(solution_of(variables));
    listing.list.proven += entry.cost <= part.bound;
  }
  listing.list.complete = part.solved() && !part.shortlist->overflowed();
  const Cost least = std::min(part.bound, part.shortlist->entries()[0].cost);
  listing.bound = (presolved.forced_cost + least * part.step) / factor;
  return listing;
}

}  // namespace redblue
