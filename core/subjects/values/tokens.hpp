#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace hashlab::lesson {

struct Token {
  enum class Kind : std::uint8_t { Number, String, Word, Sign, End };

  Kind kind;
  // A string without its quotes, and a sign in its plain spelling.
  std::string_view text;
  // The formula from here on.
  std::string_view rest;
};

// The last is an End. They point into `formula`.
std::vector<Token> tokensOf(std::string_view formula);

}  // namespace hashlab::lesson
