// Builds JSON text from the inside out.
#pragma once

#include <string>
#include <string_view>

#include "io/json_document.h"

namespace redblue {

std::string json_string(std::string_view text);

// `write` turns each item into JSON.
template <class List, class Write>
std::string json_list(const List& items, Write write, const char* separator = ",") {
  std::string text = "[";
  for (const auto& item : items) {
    if (text.size() > 1) text += separator;
    text += write(item);
  }
  return text + "]";
}

std::string json_names(const Indices& indices, const std::vector<std::string>& names);

class JsonObject {
 public:
  explicit JsonObject(const char* separator = ",") : separator_(separator) {}

  JsonObject& json(std::string_view key, const std::string& value);
  JsonObject& string(std::string_view key, std::string_view value) { return json(key, json_string(value)); }
  JsonObject& number(std::string_view key, double value) { return json(key, json_number(value)); }
  JsonObject& boolean(std::string_view key, bool value) { return json(key, value ? "true" : "false"); }

  std::string text() const { return text_ + "}"; }

 private:
  const char* separator_;
  std::string text_ = "{";
};

}  // namespace redblue
