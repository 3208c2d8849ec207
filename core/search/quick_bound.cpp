#include "search/quick_bound.h"
namespace redblue {
int quick_lower_bound(const Problem&) { return 0; }
}  // namespace redblue
