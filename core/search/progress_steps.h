// Offers answers and bounds to a task, and records each improvement as a step.
#pragma once

#include "model/algorithm.h"

namespace redblue {

// `method` is one of those in wasm/src/trace/common-steps.ts. Both say whether it was an improvement.
bool report_answer(const Task& task, const char* method, Solution solution);
bool report_bound(const Task& task, const char* method, Cost bound);

}  // namespace redblue
