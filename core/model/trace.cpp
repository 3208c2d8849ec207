#include "model/trace.h"

#include <string_view>

#include "model/limits.h"

namespace redblue {
namespace {

constexpr std::size_t kBytesPerNumber = 6;

std::size_t bytes_of(const Field& field);

// About the length of a value's JSON.
struct Size {
  std::size_t operator()(double /*number*/) const { return kBytesPerNumber; }
  std::size_t operator()(const std::string& text) const { return text.size(); }
  std::size_t operator()(const Indices& list) const { return kBytesPerNumber * list.size(); }
  std::size_t operator()(const std::vector<double>& list) const { return kBytesPerNumber * list.size(); }
  std::size_t operator()(const std::vector<Record>& records) const {
    std::size_t bytes = 0;
    for (const Record& record : records) {
      for (const Field& field : record) bytes += bytes_of(field);
    }
    return bytes;
  }
  std::size_t operator()(const std::shared_ptr<const Instance>& instance) const {
    constexpr std::size_t kBytesPerName = 60;  // with its share of the memberships
    const Names& names = instance->names;
    return kBytesPerName * (names.red.size() + names.blue.size() + names.sets.size() + names.nodes.size());
  }
};

std::size_t bytes_of(const Field& field) {
  constexpr std::size_t kBytesPerKey = 10;
  return kBytesPerKey + std::visit(Size{}, field.value);
}

bool is_lp_data(const Field& field) {
  const std::string_view key = field.key;
  return key == kLpColumns || key == kLpRows;
}

}  // namespace

void Trace::add_closing(const char* kind, Record fields) {
  if (enabled_) push({kind, 0, std::move(fields), true});
}

void Trace::append(const Trace& other, int deeper) {
  if (!enabled_) return;
  for (const Step& step : other.steps_) {
    if (full() && !(step.closing && deeper == 0)) {
      ++omitted_;
    } else {
      push({step.kind, step.level + deeper, step.fields, step.closing && deeper == 0});
    }
  }
  omitted_ += other.omitted_;
}

bool Trace::full() const { return count(steps_) >= limits::kTraceSteps || bytes_ >= limits::kTraceBytes; }

void Trace::push(Step step) {
  if (lp_data_bytes_ >= limits::kTracedLpDataBytes) std::erase_if(step.fields, is_lp_data);
  for (const Field& field : step.fields) (is_lp_data(field) ? lp_data_bytes_ : bytes_) += bytes_of(field);
  steps_.push_back(std::move(step));
}

}  // namespace redblue
