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

  // The message without its line.
  std::string cause() const {
    const std::string message = what();
    return line_ > 0 ? message.substr(message.find(": ") + 2) : message;
  }

 private:
  int line_;
};

// A name as a message shows it: in quotes, and cut if it is long.
std::string in_quotes(const std::string& name);

// "Too many `what`: the limit is `limit`."
InputError over_limit(const std::string& what, std::size_t limit, int line = 0);

}  // namespace redblue
