#include "io/name_table.h"

#include <bit>
#include <functional>
#include <utility>

namespace redblue {
namespace {

// Names that differ only in their last two digits get neighbouring buckets. A large file numbers its names,
// and reading it would otherwise be one cache miss after another.
unsigned hash_of(std::string_view name) {
  const std::size_t stem = name.size() < 2 ? 0 : name.size() - 2;
  unsigned ending = 0;
  for (const unsigned char letter : name.substr(stem)) ending = 10 * ending + letter;
  return static_cast<unsigned>(std::hash<std::string_view>{}(name.substr(0, stem))) + ending;
}

}  // namespace

int NameTable::add(std::string_view name) {
  const unsigned hash = hash_of(name);
  if (const int known = find(name, hash); known >= 0) return known;
  if (size() == count(buckets_)) reserve(4 * size());
  names_.emplace_back(name);
  links_.push_back({hash, -1});
  chain(size() - 1);
  return size() - 1;
}

void NameTable::reserve(int names) {
  names_.reserve(names);
  links_.reserve(names);
  if (names <= count(buckets_)) return;
  buckets_.assign(std::bit_ceil(static_cast<unsigned>(names)), -1);
  for (int id = 0; id < size(); ++id) chain(id);
}

int NameTable::find(std::string_view name) const { return find(name, hash_of(name)); }

int NameTable::find(std::string_view name, unsigned hash) const {
  int id = buckets_[hash & (buckets_.size() - 1)];
  while (id >= 0 && (links_[id].hash != hash || names_[id] != name)) id = links_[id].next;
  return id;
}

void NameTable::chain(int id) {
  links_[id].next = std::exchange(buckets_[links_[id].hash & (buckets_.size() - 1)], id);
}

}  // namespace redblue
