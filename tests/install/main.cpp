#include <generate/generators.h>
#include <io/formats.h>
#include <model/errors.h>
#include <model/evaluate.h>
#include <solve.h>

int main() {
  const redblue::Instance instance = redblue::read_instance("out = (a | b) & atleast(2, c, d, e)");
  redblue::Options options;
  options.algorithm = "exact";
  const redblue::Result result = redblue::solve(instance, options);
  return result.status == redblue::Status::Optimal && result.cost == 3 ? 0 : 1;
}
