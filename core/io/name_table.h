// Gives each distinct string a number, so that a million memberships hold no million strings.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/instance.h"

namespace redblue {

class NameTable {
 public:
  // The name's number, which is new if the name is.
  int add(std::string_view name);
  // -1 for a name that is not there.
  int find(std::string_view name) const;

  const std::string& operator[](int id) const { return names_[id]; }
  int size() const { return count(names_); }

 private:
  std::size_t slot_of(std::string_view name) const;

  std::vector<std::string> names_;
  Indices slots_ = Indices(64, -1);  // open addressing, at most half full
};

}  // namespace redblue
