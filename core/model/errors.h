#pragma once

#include <stdexcept>
#include <string>

namespace redblue {

// The instance or the options are at fault.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause, int line = 0)
      : std::runtime_error(line > 0 ? "line " + std::to_string(line) + ": " + cause : cause), line_(line) {}

  // Counted from 1, and 0 where no line applies.
  int line() const { return line_; }

 private:
  int line_;
};

// A name as a message shows it: in quotes, and cut if it is long.
std::string in_quotes(const std::string& name);

}  // namespace redblue
