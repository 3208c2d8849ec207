#include "io/json_writer.h"

namespace redblue {

// Also escapes DEL and the C1 controls, which a terminal would obey.
std::string json_string(std::string_view text) {
  constexpr const char* kHex = "0123456789abcdef";
  std::string json = "\"";
  for (std::size_t at = 0; at < text.size(); ++at) {
    auto byte = static_cast<unsigned char>(text[at]);
    const bool c1_control =
        byte == 0xc2 && at + 1 < text.size() && static_cast<unsigned char>(text[at + 1]) < 0xa0;
    if (c1_control) byte = text[++at];
    if (c1_control || byte < 0x20 || byte == 0x7f) {
      json += byte == '\n' ? "\\n" : std::string("\\u00") + kHex[byte >> 4] + kHex[byte & 15];
      continue;
    }
    if (byte == '"' || byte == '\\') json += '\\';
    json += text[at];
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
