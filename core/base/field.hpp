#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/json.hpp"

namespace hashlab {

// Holds if one of `fields` is among `values` or, where no values are listed, is given at all.
struct Condition {
  std::string_view fields;
  std::string values;
  bool isNegated = false;
};

// All that is known of a field: the core reads it by this, and the forms draw it by this. Lists are separated
// by spaces. A name may be declared again with other conditions, where its default or bounds differ.
struct Field {
  enum class Kind : std::uint8_t { Text, Choice, Integer };

  std::string_view name;
  Kind kind = Kind::Text;
  // The default, as it would be typed. Empty if there is none, or if a reader works it out.
  std::string fallback = {};
  std::string choices = {};
  // A second spelling of each choice.
  std::string_view aliases = {};
  // What any other text counts as. Such text is an error if this is empty.
  std::string_view other = {};
  std::int64_t least = 0;
  std::int64_t most = 0;
  // It applies where all of these hold.
  std::vector<Condition> conditions = {};
  // A choice that changes no result, so that the page need not run again.
  bool isDrawingOnly = false;

  static Field text(std::string_view name, std::string_view fallback = "");
  // The first choice is the default.
  static Field choice(std::string_view name, std::string_view choices);
  static Field integer(std::string_view name, std::int64_t least, std::int64_t most);

  // Each of these returns a changed copy.
  [[nodiscard]] Field byDefault(std::string_view text) const;
  [[nodiscard]] Field byDefault(std::int64_t value) const { return byDefault(std::to_string(value)); }
  [[nodiscard]] Field spelledAlso(std::string_view spellings) const;
  [[nodiscard]] Field orElse(std::string_view value) const;
  [[nodiscard]] Field where(std::string_view fields, std::string_view values = "") const;
  [[nodiscard]] Field unless(std::string_view fields, std::string_view values = "") const;
  [[nodiscard]] Field drawingOnly() const;

  // The place of `text` among the choices, in any case; `other` comes after the last. Fails on anything else.
  [[nodiscard]] std::size_t choose(std::string_view text) const;
  // Fails unless `text` is an integer within the bounds.
  [[nodiscard]] std::int64_t count(std::string_view text) const;
  // The one spelling of a choice or an integer. Fails as the two above do.
  [[nodiscard]] std::string canonical(std::string_view text) const;
  [[nodiscard]] Json toJson() const;
};

// Any 64 bits, which is more than an integer field holds.
std::uint64_t readUnsigned(std::string_view field, std::string_view text);
// The index of `word`, in any case, among the space-separated `options`. Fails with the list otherwise.
std::size_t chooseFrom(std::string_view field, std::string_view word, std::string_view options);

}  // namespace hashlab
