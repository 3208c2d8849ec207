// The table of the methods of `best`: what each can work on, and its place in the portfolio.
#pragma once

#include <memory>
#include <span>

#include "model/random.h"
#include "model/run.h"
#include "search/presolve/part.h"

namespace redblue {

enum class Role { Search, Prove };

// How far the work on a part has come.
struct Standing {
  Work work = 0;
  bool stalled = false;  // most of that work came after the last better answer
};

struct Place {
  double share = 0;  // of the work, against the other methods'; 0 at the outset leaves the method out
  double start = 0;  // the work that a method with a share of 1 has done before this one joins
};

struct MethodInfo {
  const char* name;
  Role role;
  bool (*applies)(const Part&);
  Place (*place)(const Part&, Standing);  // asked anew after each turn
  std::unique_ptr<Method> (*make)(Part&, Random, Run&);
};

std::span<const MethodInfo> methods();

}  // namespace redblue
