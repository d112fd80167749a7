#pragma once

#include <string>
#include <vector>

#include "formula/outline.hpp"
#include "formula/vocabulary.hpp"

namespace hashlab {

struct Name {
  enum class Kind : std::uint8_t {
    Variable,
    Hash,        // a variable that may be written as a function of the key: h, h(k), h₂(x)
    Definition,  // given after "where"
    GoldenRatio,
  };

  std::u32string typed;
  Kind kind = Kind::Variable;
  std::size_t index = 0;  // among the values, or among the definitions
  std::string shown;
};

// Every name that this formula may use. Of two that are typed alike, the first counts.
std::vector<Name> namesOf(const Source& source, const PlainText& text, const Outline& outline,
                          const Vocabulary& vocabulary);

}  // namespace hashlab
