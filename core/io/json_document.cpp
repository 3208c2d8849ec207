#include "io/json_document.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "io/source_text.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

using Type = JsonDocument::Type;

constexpr int kMostValues = limits::kMemberships + 6 * limits::kNames;

// Counts the lines that the parser has passed.
struct LineCountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  struct Position {
    std::string_view text;
    int line = 1;
    bool at_line_end = false;  // the parser reads one character past a number
  };

  char operator*() const { return position->text[at]; }
  LineCountingIterator& operator++() {
    position->line += position->at_line_end;
    position->at_line_end = ends_line(position->text, at++);
    return *this;
  }
  bool operator==(const LineCountingIterator& other) const { return at == other.at; }

  Position* position;
  std::size_t at;
};

// The parser's SAX interface.
class Recorder {
 public:
  Recorder(JsonDocument& document, const int& line) : document_(document), line_(line) {}

  bool null() { return add(Type::Null, 0); }
  bool boolean(bool value) { return add(Type::Boolean, value); }
  bool number_integer(std::int64_t value) { return add(Type::Number, static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) { return add(Type::Number, static_cast<double>(value)); }
  bool number_float(double value, const std::string& /*text*/) { return add(Type::Number, value); }
  bool string(const std::string& text) { return add(Type::String, document_.strings.add(text)); }
  bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Type::Object); }
  bool start_array(std::size_t /*size*/) { return open(Type::Array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }
  bool key(const std::string& text) {
    key_ = document_.strings.add(lower_case(trimmed(text)));
    return true;
  }

  bool parse_error(std::size_t /*at*/, const std::string& /*token*/, const std::exception& error) {
    // Keeps the cause, between the library's own position and its echo of the input.
    std::string cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.erase(0, dash == std::string::npos ? cause.find("] ") + 2 : dash + 3);
    throw InputError("not valid JSON: " + cause.substr(0, cause.find("; last read")).substr(0, 200), line_);
  }

 private:
  bool add(Type type, double value) {
    const int index = count(document_.nodes);
    if (index == kMostValues) throw over_limit("values in the JSON", kMostValues, line_);
    document_.nodes.push_back({type, line_, std::exchange(key_, -1), index + 1, value});
    return true;
  }

  bool open(Type type) {
    if (count(open_) == limits::kNesting) throw over_limit("levels of nesting", limits::kNesting, line_);
    open_.push_back(count(document_.nodes));
    return add(type, 0);
  }

  bool close() {
    document_.nodes[open_.back()].end = count(document_.nodes);
    open_.pop_back();
    return true;
  }

  JsonDocument& document_;
  const int& line_;
  Indices open_;
  int key_ = -1;
};

}  // namespace

JsonDocument::JsonDocument(std::string_view source) {
  // Each value but the first follows one of these, and growing a large array is slow.
  const auto precedes_value = [](char c) { return c == ',' || c == '[' || c == '{'; };
  nodes.reserve(
      std::min<std::size_t>(kMostValues, 1 + std::count_if(source.begin(), source.end(), precedes_value)));
  LineCountingIterator::Position position{source};
  Recorder recorder(*this, position.line);
  nlohmann::json::sax_parse(LineCountingIterator{&position, 0},
                            LineCountingIterator{&position, source.size()}, &recorder,
                            nlohmann::json::input_format_t::json, true, /*ignore_comments=*/true);
}

JsonValue JsonDocument::root() const { return {*this, 0, -1}; }

bool JsonValue::boolean() const {
  expect(Type::Boolean, "true or false");
  return node().value != 0;
}

double JsonValue::number() const {
  expect(Type::Number, "a number");
  return node().value;
}

double JsonValue::whole_number(double least, double most) const {
  const double value = number();
  if (value == std::floor(value) && value >= least && value <= most) return value;
  throw InputError(description() + " must be a whole number from " + json_number(least) + " to " +
                       json_number(most) + ", not " + json_number(value),
                   line());
}

int JsonValue::integer(int least) const {
  return static_cast<int>(whole_number(least, std::numeric_limits<int>::max()));
}

int JsonValue::string_id() const {
  expect(Type::String, "a string");
  return static_cast<int>(node().value);
}

std::vector<JsonValue> JsonValue::items() const {
  expect(Type::Array, "a list");
  return children();
}

std::vector<JsonValue> JsonValue::members() const {
  expect(Type::Object, "an object");
  return children();
}

std::optional<JsonValue> JsonValue::find(const char* key) const {
  expect(Type::Object, "an object");
  const int wanted = document_->strings.find(lower_case(key));
  std::optional<JsonValue> found;
  for (int child = index_ + 1; child < node().end; child = document_->nodes[child].end) {
    const JsonDocument::Node& member = document_->nodes[child];
    if (member.key != wanted || member.type == Type::Null) continue;
    if (found) throw InputError(in_quotes(key) + " is given twice", member.line);
    found.emplace(*document_, child, wanted);
  }
  return found;
}

JsonValue JsonValue::operator[](const char* key) const {
  if (const auto member = find(key)) return *member;
  throw InputError(description() + " has no " + in_quotes(key), line());
}

void JsonValue::expect(Type type, const char* what) const {
  if (node().type != type) throw InputError(description() + " must be " + what, line());
}

std::string JsonValue::description() const {
  if (key_ < 0) return "the JSON";
  return (node().key < 0 ? "an entry of " : "") + in_quotes(key());
}

std::vector<JsonValue> JsonValue::children() const {
  std::vector<JsonValue> result;
  result.reserve(std::min(node().end - index_ - 1, 64));
  for (int child = index_ + 1; child < node().end; child = document_->nodes[child].end) {
    const int own_key = document_->nodes[child].key;
    result.emplace_back(*document_, child, own_key < 0 ? key_ : own_key);
  }
  return result;
}

std::string json_number(double value) {
  const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
  if (whole) return std::to_string(static_cast<long long>(value));
  if (!std::isfinite(value)) return "null";
  // What dump() calls for a number. Its whole serialiser would only add to the module.
  char text[64];
  return {text, nlohmann::detail::to_chars(text, text + sizeof text, value)};
}

}  // namespace redblue
