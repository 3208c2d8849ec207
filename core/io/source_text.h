// What both readers need of raw text.
#pragma once

#include <string>
#include <string_view>

namespace redblue {

// Checks size and encoding, refuses an empty file, and drops a byte-order mark.
std::string_view checked_source(std::string_view source);

// Whether a line ends at this byte: LF, or a CR that no LF follows.
inline bool ends_line(std::string_view text, std::size_t at) {
  return text[at] == '\n' || (text[at] == '\r' && (at + 1 == text.size() || text[at + 1] != '\n'));
}

std::string_view trimmed(std::string_view text);

std::string lower_case(std::string_view text);

// In lower case and without spaces, hyphens or underscores: "At-Least" gives "atleast".
std::string as_keyword(std::string_view word);

}  // namespace redblue
