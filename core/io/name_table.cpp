#include "io/name_table.h"

#include <functional>

namespace redblue {

int NameTable::add(std::string_view name) {
  int& slot = slots_[slot_of(name)];
  if (slot >= 0) return slot;
  slot = size();
  names_.emplace_back(name);
  if (2 * names_.size() > slots_.size()) {
    slots_.assign(4 * slots_.size(), -1);
    for (int id = 0; id < size(); ++id) slots_[slot_of(names_[id])] = id;
  }
  return size() - 1;
}

int NameTable::find(std::string_view name) const { return slots_[slot_of(name)]; }

std::size_t NameTable::slot_of(std::string_view name) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = std::hash<std::string_view>{}(name)&mask;
  while (slots_[slot] >= 0 && names_[slots_[slot]] != name) slot = (slot + 1) & mask;
  return slot;
}

}  // namespace redblue
