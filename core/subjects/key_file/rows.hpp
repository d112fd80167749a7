#pragma once

#include <string>
#include <vector>

namespace hashlab {

// In the order of the field's values.
enum class Separator { None, Tab, Semicolon, Comma, Space };

struct Row {
  std::size_t line;                // from 1
  std::vector<std::string> cells;  // trimmed and unquoted
  bool hasOpenQuote = false;

  [[nodiscard]] std::size_t filled() const;
};

// The first `most` rows that hold anything. Quotes are as in CSV: they may hold separators, line ends and "".
// One that is never closed is taken as a plain character.
std::vector<Row> splitRows(std::string_view text, Separator separator, std::size_t most);

}  // namespace hashlab
