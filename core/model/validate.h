#pragma once

#include "model/instance.h"
#include "model/result.h"

namespace redblue {

// Throws InputError unless the indices and names fit together. The readers check more, with lines;
// this guards the solver against instances that a C++ program has built by itself.
void validate(const Instance& instance);

void validate(const Options& options);

}  // namespace redblue
