// libFuzzer target for the JSON and text readers. Any input must be refused with an InputError, or else be
// an instance that both writers can give back unchanged. docs/formats.md says how to run it.
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

#include "io/formats.h"
#include "model/errors.h"

namespace {

std::optional<redblue::Instance> read_or_refuse(std::string_view source) {
  try {
    return redblue::read_instance(source);
  } catch (const redblue::InputError&) {
    return std::nullopt;
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const auto instance = read_or_refuse(std::string(data, data + size));
  if (!instance) return 0;
  const std::string json = redblue::write_json(*instance);
  if (redblue::write_json(redblue::read_json(json)) != json) std::abort();
  const std::string text = redblue::write_text(*instance);
  if (redblue::write_text(redblue::read_text(text)) != text) std::abort();
  return 0;
}
