#pragma once

#include "keys/key.hpp"

namespace hashlab {

// A textbook family, written out as a user would type it, with what its theorem promises.
struct Preset {
  std::string name;
  JsonObject knobs;  // their values, defaults included
  std::string hash;
  std::string params;
  std::string universe;
  std::uint32_t size = 0;

  Number keyCount;  // the theorem is about the keys 0..keyCount-1
  // Keys are vectors of so many digits; 0 for plain numbers.
  int digits = 0;
  Number base;

  Number c = 1;
  // For k up to this, the family is (c^k, k)-universal.
  std::int64_t independence = 0;
  // The theorem's conditions that these knobs do not meet.
  std::vector<std::string> unmet;

  [[nodiscard]] bool covers(const Key& key) const {
    return !key.isWord && !(key.code < 0) && key.code < keyCount;
  }
  // "(1,4)", with the highest digit first.
  [[nodiscard]] std::string label(const Key& key) const;
};

// The `preset` field and its knobs.
std::vector<Field> presetFields();
Preset readPreset(const Scenario& scenario);

}  // namespace hashlab
