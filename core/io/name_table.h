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
  void reserve(int names);
  // -1 for a name that is not there.
  int find(std::string_view name) const;

  const std::string& operator[](int id) const { return names_[id]; }
  int size() const { return count(names_); }

 private:
  struct Link {
    unsigned hash;
    int next;  // in its bucket
  };

  int find(std::string_view name, unsigned hash) const;
  void chain(int id);

  std::vector<std::string> names_;
  std::vector<Link> links_;
  Indices buckets_ = Indices(64, -1);
};

}  // namespace redblue
