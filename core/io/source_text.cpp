#include "io/source_text.h"

#include "io/formats.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

// The length of the UTF-8 character at the start of `text`, or 0 if there is none.
std::size_t character_length(std::string_view text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) return lead == 0 ? 0 : 1;
  const std::size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || text.size() < length) return 0;
  unsigned code = lead & (0x7fU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if ((byte(i) & 0xc0) != 0x80) return 0;
    code = code << 6 | (byte(i) & 0x3fU);
  }
  const unsigned least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
  const bool surrogate = code >= 0xd800 && code < 0xe000;
  return code < least || code > 0x10ffff || surrogate ? 0 : length;
}

std::string_view without_byte_order_mark(std::string_view source) {
  return source.starts_with("\xef\xbb\xbf") ? source.substr(3) : source;
}

}  // namespace

std::string_view checked_source(std::string_view source) {
  if (source.size() > limits::kFileBytes) throw over_limit("bytes in the file", limits::kFileBytes);
  source = without_byte_order_mark(source);
  if (trimmed(source).empty()) throw InputError("the file is empty");
  int line = 1;
  for (std::size_t at = 0; at < source.size();) {
    if (source[at] >= ' ' && source[at] <= '~') {
      ++at;
      continue;
    }
    const std::size_t length = character_length(source.substr(at));
    if (length == 0) throw InputError("this is not UTF-8 text", line);
    line += ends_line(source, at);
    at += length;
  }
  return source;
}

std::string_view trimmed(std::string_view text) {
  constexpr const char* kSpace = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kSpace);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string as_keyword(std::string_view word) {
  std::string keyword = lower_case(word);
  std::erase_if(keyword, [](char c) { return c == ' ' || c == '\t' || c == '-' || c == '_'; });
  return keyword;
}

Instance read_instance(std::string_view source) {
  const std::string_view start = trimmed(without_byte_order_mark(source));
  return start.starts_with('{') || start.starts_with('[') ? read_json(source) : read_text(source);
}

}  // namespace redblue
