#include "search/best.h"
#include "search/exact.h"
namespace redblue {
void run_best(const Task& task) { run_exact(task); }
}  // namespace redblue
