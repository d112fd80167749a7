#pragma once

#include <map>
#include <string>
#include <vector>

#include "keys/key.hpp"
#include "subjects/table/algorithm/table.hpp"

namespace hashlab {

// Numbers the distinct keys of a scenario.
class KeyBook {
 public:
  KeyId add(const Key& key) {
    const auto [place, isNew] = ids_.emplace(key.text, static_cast<KeyId>(keys_.size()));
    if (isNew) keys_.push_back(key);
    return place->second;
  }

  [[nodiscard]] const Key& operator[](KeyId id) const { return keys_[id]; }
  [[nodiscard]] KeyId size() const { return static_cast<KeyId>(keys_.size()); }

 private:
  std::vector<Key> keys_;
  std::map<std::string, KeyId> ids_;
};

}  // namespace hashlab
