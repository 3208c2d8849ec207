#include "io/json_writer.h"

namespace redblue {
namespace {

struct Control {
  unsigned code = 0;
  std::size_t bytes = 0;  // none for an ordinary character
};

// The character at the start of `text`, if a terminal would obey it or reorder a line for it.
Control control_at(std::string_view text) {
  const auto byte = [&](std::size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U; };
  if (byte(0) < 0x20 || byte(0) == 0x7f) return {byte(0), 1};
  if (byte(0) == 0xc2 && byte(1) >= 0x80 && byte(1) < 0xa0) return {byte(1), 2};
  if (byte(0) != 0xe2) return {};
  const unsigned code = 0x2000 | (byte(1) & 0x3f) << 6 | (byte(2) & 0x3f);
  const bool reorders = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return reorders ? Control{code, 3} : Control{};
}

}  // namespace

std::string json_string(std::string_view text) {
  constexpr const char* kHex = "0123456789abcdef";
  std::string json = "\"";
  while (!text.empty()) {
    const Control control = control_at(text);
    if (control.bytes == 0) {
      if (text[0] == '"' || text[0] == '\\') json += '\\';
      json += text[0];
    } else if (control.code == '\n') {
      json += "\\n";
    } else {
      json += "\\u";
      for (const int shift : {12, 8, 4, 0}) json += kHex[control.code >> shift & 15];
    }
    text.remove_prefix(control.bytes == 0 ? 1 : control.bytes);
  }
  return json + '"';
}

std::string json_names(const Indices& indices, const std::vector<std::string>& names) {
  return json_list(indices, [&](int index) { return json_string(names[index]); });
}

JsonObject& JsonObject::json(std::string_view key, const std::string& value) {
  if (text_.size() > 1) text_ += separator_;
  text_ += json_string(key) + ":";
  text_ += value;
  return *this;
}

}  // namespace redblue
