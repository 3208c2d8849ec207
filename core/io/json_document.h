// Parsed JSON in which every value knows its line. nlohmann/json does the parsing; its own tree has no
// lines, and is several times the size.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/name_table.h"

namespace redblue {

class JsonValue;

struct JsonDocument {
  enum class Type { Null, Boolean, Number, String, Array, Object };
  // In document order: a container is followed by its descendants, up to `end`.
  struct Node {
    Type type;
    int line;
    int key;  // in `strings`, or -1 outside an object
    int end;
    double value;  // a string's number in `strings`
  };

  explicit JsonDocument(std::string_view source);
  JsonValue root() const;

  std::vector<Node> nodes;
  NameTable strings;
};

// Every accessor throws InputError if the value is of another type. Keys match in any letter case.
class JsonValue {
 public:
  JsonValue(const JsonDocument& document, int index, int key)
      : document_(&document), index_(index), key_(key) {}

  int line() const { return node().line; }
  const std::string& key() const { return document_->strings[key_]; }

  bool boolean() const;
  double number() const;
  double whole_number(double least, double most) const;
  int integer(int least) const;
  int string_id() const;
  const std::string& string() const { return document_->strings[string_id()]; }
  std::vector<JsonValue> items() const;
  std::vector<JsonValue> members() const;

  // Absent if the member is missing or null.
  std::optional<JsonValue> find(const char* key) const;
  JsonValue operator[](const char* key) const;

 private:
  const JsonDocument::Node& node() const { return document_->nodes[index_]; }
  void expect(JsonDocument::Type type, const char* what) const;
  std::string description() const;
  std::vector<JsonValue> children() const;

  const JsonDocument* document_;
  int index_;
  int key_;  // of the nearest member that holds this value, for messages
};

// The shortest text that reads back as the same number.
std::string json_number(double value);

}  // namespace redblue
