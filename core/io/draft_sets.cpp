// Turns the draft of a set system into an instance.
#include <algorithm>

#include "io/draft.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

void declare_sets(const Draft& draft, Instance& instance) {
  Mentions mentions;
  for (const Draft::Set& set : draft.sets) mentions.push_back(set.name);
  Indices index_of(draft.names.size(), -1);
  declare(draft, mentions, "set", 0, index_of, instance.names.sets);
}

[[noreturn]] void refuse_member(const Draft& draft, int set, Mention member, const char* cause) {
  throw InputError("set " + draft.quoted(draft.sets[set].name) + " lists " + draft.quoted(member) + cause,
                   member.line);
}

// `last_set` remembers, for each name, the last set that listed it.
void refuse_repeat(const Draft& draft, int set, Mention member, Indices& last_set) {
  if (std::exchange(last_set[member.name], set) == set) refuse_member(draft, set, member, " twice");
}

bool same_members(Indices listed, const Indices& sorted) {
  std::sort(listed.begin(), listed.end());
  return listed == sorted;
}

void apply_geometry(const Draft& draft, RedBlue& problem) {
  const Geometry& geometry = *draft.geometry;
  if (count(geometry.red) != problem.red_count || count(geometry.blue) != problem.blue_count ||
      geometry.shapes.size() != problem.sets.size()) {
    throw InputError("the geometry needs one point for each element and one shape for each set",
                     draft.geometry_line);
  }
  std::vector<RedBlue::Set> cut_out = sets_of(geometry);
  for (int set = 0; set < count(cut_out); ++set) {
    RedBlue::Set& given = problem.sets[set];
    if (!draft.sets[set].listed) {
      given = std::move(cut_out[set]);
    } else if (!same_members(given.red, cut_out[set].red) || !same_members(given.blue, cut_out[set].blue)) {
      throw InputError(
          "set " + draft.quoted(draft.sets[set].name) + " lists other elements than its shape holds",
          draft.sets[set].name.line);
    }
  }
}

}  // namespace

void finish_red_blue(Draft& draft, Instance& instance) {
  RedBlue problem{count(draft.red), count(draft.blue), {}, draft.cover, draft.problem == "pnpsc"};
  Indices index_of(draft.names.size(), -1);  // the red elements, then the blue ones
  declare(draft, draft.red, "red element", 0, index_of, instance.names.red);
  declare(draft, draft.blue, "blue element", problem.red_count, index_of, instance.names.blue);
  declare_sets(draft, instance);

  problem.sets.resize(draft.sets.size());
  Indices last_set(draft.names.size(), -1);
  for (int set = 0; set < count(draft.sets); ++set) {
    // Says whether the member is red.
    const auto add = [&](Mention member) {
      const int index = index_of[member.name];
      if (index < 0) refuse_member(draft, set, member, ", which is not declared as red or blue");
      refuse_repeat(draft, set, member, last_set);
      const bool red = index < problem.red_count;
      (red ? problem.sets[set].red : problem.sets[set].blue)
          .push_back(red ? index : index - problem.red_count);
      return red;
    };
    for (const Mention member : draft.sets[set].elements) add(member);
    for (const Mention member : draft.sets[set].red) {
      if (!add(member)) refuse_member(draft, set, member, " as red, but it is blue");
    }
    for (const Mention member : draft.sets[set].blue) {
      if (add(member)) refuse_member(draft, set, member, " as blue, but it is red");
    }
  }
  if (draft.geometry) apply_geometry(draft, problem);
  instance.geometry = std::move(draft.geometry);
  instance.problem = std::move(problem);
}

void finish_min_k_union(const Draft& draft, Instance& instance) {
  declare_sets(draft, instance);
  MinKUnion problem{0, draft.k, std::vector<Indices>(draft.sets.size())};
  Indices index_of(draft.names.size(), -1);
  Indices last_set(draft.names.size(), -1);
  for (int set = 0; set < count(draft.sets); ++set) {
    for (const Mention member : draft.sets[set].elements) {
      refuse_repeat(draft, set, member, last_set);
      if (index_of[member.name] < 0) {
        declare(draft, {member}, "set's element", problem.element_count++, index_of, instance.names.red);
      }
      problem.sets[set].push_back(index_of[member.name]);
    }
  }
  if (problem.element_count + count(problem.sets) > limits::kNames) throw over_limit("names", limits::kNames);
  instance.problem = std::move(problem);
}

}  // namespace redblue
