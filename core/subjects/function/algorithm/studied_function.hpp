#pragma once

#include <optional>

#include "hashing/hash_function.hpp"
#include "subjects/function/algorithm/method.hpp"
#include "subjects/function/algorithm/word_hash.hpp"

namespace hashlab {

// One function at one table size: either typed, or a rule on the key's words.
struct StudiedFunction {
  std::uint64_t size = 1;
  std::optional<HashFunction> typed;
  Method method;
  WordHash words;

  // Null for a table of values and for a rule on words.
  [[nodiscard]] const Formula* formula() const {
    if (!typed) return nullptr;
    const std::optional<Formula>& found = typed->formula();
    return found ? &*found : nullptr;
  }
  // Floored, but not reduced to the table size.
  [[nodiscard]] Number value(const Key& key) const;
  [[nodiscard]] std::uint64_t slot(const Key& key) const { return value(key).residue(size); }
};

}  // namespace hashlab
