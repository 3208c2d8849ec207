// The one entry: instance, options and observer in, verified result out.
#pragma once

#include "model/instance.h"
#include "model/result.h"

namespace redblue {

// The observer hears of each better answer and bound. Throws InputError for a bad instance or options.
Result solve(const Instance& instance, const Options& options = {}, const Observer& observer = {});

}  // namespace redblue
