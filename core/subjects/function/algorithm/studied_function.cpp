#include "subjects/function/algorithm/studied_function.hpp"

#include <array>

namespace hashlab {

Number StudiedFunction::value(const Key& key) const {
  if (!typed) return words.value(key);
  // The size may pass the 32 bits that tables use. A table of values has no use for it.
  if (formula() == nullptr) return typed->value(key, 1);
  return formula()->evaluate(std::array{key.code, Number::fromUnsigned(size)}, key.text).floor();
}

}  // namespace hashlab
