// What every part of one solve shares: the options, the clock and the counters.
#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "model/result.h"

namespace redblue {

class Run {
 public:
  explicit Run(Options options);

  const Options& options() const { return options_; }
  double seconds() const;
  double seconds_left() const { return deadline_ - seconds(); }

  // A true answer marks the run as stopped early, so ask only when there is work left to skip.
  // Nothing else may depend on the clock: a run that ends by itself must replay exactly.
  bool out_of_time();
  void mark_stopped_early() { stopped_early_ = true; }
  bool stopped_early() const { return stopped_early_; }

  void tally(const char* counter, double amount = 1) { stats_[counter] += amount; }
  const Stats& stats() const { return stats_; }

  // A repeated warning is kept once.
  void warn(const std::string& warning);
  const std::vector<std::string>& warnings() const { return warnings_; }

  // Brings the deadline forward while it lives, for a part that must leave time for others.
  class TimeSlice {
   public:
    TimeSlice(Run& run, double seconds);
    ~TimeSlice() { run_.deadline_ = outer_deadline_; }
    TimeSlice(const TimeSlice&) = delete;
    TimeSlice& operator=(const TimeSlice&) = delete;

   private:
    Run& run_;
    double outer_deadline_;
  };

 private:
  Options options_;
  std::chrono::steady_clock::time_point start_;
  double deadline_;
  bool stopped_early_ = false;
  Stats stats_;
  std::vector<std::string> warnings_;
};

}  // namespace redblue
