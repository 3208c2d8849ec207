#include "search/progress_steps.h"

namespace redblue {

bool report_answer(const Task& task, const char* method, Solution solution) {
  if (!task.best.offer(std::move(solution))) return false;
  task.trace.add("answer", [&] {
    return Record{{"method", std::string(method)},
                  {"chosen", task.best.solution()},
                  {"cost", task.best.cost()},
                  {"lowerBound", task.best.bound()}};
  });
  return true;
}

bool report_bound(const Task& task, const char* method, int bound) {
  if (!task.best.raise_bound(bound)) return false;
  task.trace.add("bound", [&] {
    return Record{{"method", std::string(method)}, {"lowerBound", bound}, {"cost", task.best.cost()}};
  });
  return true;
}

}  // namespace redblue
