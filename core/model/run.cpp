#include "model/run.h"

#include <algorithm>

namespace redblue {

Run::Run(Options options)
    : options_(std::move(options)),
      start_(std::chrono::steady_clock::now()),
      deadline_(options_.time_limit),
      stats_{{"lpSolves", 0}, {"cuts", 0}} {}

double Run::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

bool Run::out_of_time() {
  if (seconds() < deadline_) return false;
  stopped_early_ = true;
  return true;
}

void Run::warn(const std::string& warning) {
  if (std::find(warnings_.begin(), warnings_.end(), warning) == warnings_.end()) warnings_.push_back(warning);
}

Run::TimeSlice::TimeSlice(Run& run, double seconds) : run_(run), outer_deadline_(run.deadline_) {
  run.deadline_ = std::min(run.deadline_, run.seconds() + seconds);
}

}  // namespace redblue
