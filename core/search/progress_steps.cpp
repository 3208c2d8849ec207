#include "search/progress_steps.h"

namespace redblue {

bool report_answer(const Task& task, const char* method, Solution solution) {
  if (!task.best.offer(std::move(solution))) return false;
  task.trace.add("answer", [&] {
    return Record{{"method", std::string(method)},
                  {"chosen", task.best.solution()},
                  {"cost", task.cost_field(task.best.cost())},
                  {"lowerBound", task.cost_field(task.best.bound())}};
  });
  return true;
}

bool report_bound(const Task& task, const char* method, Cost bound) {
  if (!task.best.raise_bound(bound, method)) return false;
  task.trace.add("bound", [&] {
    return Record{{"method", std::string(method)},
                  {"lowerBound", task.cost_field(bound)},
                  {"cost", task.cost_field(task.best.cost())}};
  });
  return true;
}

}  // namespace redblue
