// Gives the methods their turns on one part. No method wins everywhere, so the work follows results:
// most goes to the local search that improved last, and to the exact search once none does.
#pragma once

#include <memory>
#include <vector>

#include "search/methods.h"

namespace redblue {

class Portfolio {
 public:
  Portfolio(Part part, Run& run);
  Portfolio(const Portfolio&) = delete;
  Portfolio& operator=(const Portfolio&) = delete;

  // One method's turn on an unsolved part. Returns the work done.
  Work take_turn();

  // Offers the part an answer from elsewhere, as flags on the original variables. Says whether it was better.
  bool adopt(const std::vector<char>& hint);

  const Part& part() const { return part_; }
  // The work that it has had for its size. Among parts, the least goes next.
  double attention() const { return static_cast<double>(work_) / (size_ + 500); }

 private:
  struct Entry {
    const MethodInfo* info;
    double clock;  // the work done, each bit divided by the share at the time; the least goes next
    std::unique_ptr<Method> method;
  };

  double current_share(const Entry& entry) const;

  Part part_;
  Run& run_;
  double size_;
  std::vector<Entry> entries_;
  const Entry* last_improver_ = nullptr;
  Work work_ = 0;
  Work improved_at_ = 0;
};

}  // namespace redblue
