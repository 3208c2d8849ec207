#include "model/errors.h"

namespace redblue {

std::string in_quotes(const std::string& name) {
  constexpr std::size_t kLongest = 60;
  std::size_t end = std::min(name.size(), kLongest);
  const auto continues_character = [&](std::size_t i) { return (name[i] & 0xc0) == 0x80; };
  while (end > 0 && end < name.size() && continues_character(end)) --end;
  return '"' + name.substr(0, end) + (end < name.size() ? "…\"" : "\"");
}

InputError over_limit(const std::string& what, std::size_t limit, int line) {
  std::string digits = std::to_string(limit);
  for (int at = static_cast<int>(digits.size()) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return InputError("too many " + what + ": the limit is " + digits, line);
}

}  // namespace redblue
