#include "subjects/values/tokens.hpp"

#include <array>

#include "base/text.hpp"
#include "subjects/values/datum.hpp"

namespace hashlab::lesson {
namespace {

struct Spelling {
  const char* typed;
  const char* plain;
};

constexpr std::array<Spelling, 13> spellings{{{"==", "="},
                                              {"!=", "!="},
                                              {"<=", "<="},
                                              {">=", ">="},
                                              {"..", ".."},
                                              {"≠", "!="},
                                              {"≤", "<="},
                                              {"≥", ">="},
                                              {"−", "-"},
                                              {"–", "-"},
                                              {"·", "*"},
                                              {"⋅", "*"},
                                              {"×", "*"}}};

// Empty unless `opening` is a quote.
std::u32string_view closingQuotes(char32_t opening) {
  if (opening == U'"') return U"\"";
  if (opening == U'\'') return U"'";
  if (opening == U'“' || opening == U'”' || opening == U'„') return U"“”\"";
  if (opening == U'‘' || opening == U'’' || opening == U'‚') return U"‘’'";
  return opening == U'»' || opening == U'«' ? U"«»" : U"";
}

bool isDigitAt(std::string_view text, std::size_t offset) {
  return offset < text.size() && isDigits(text.substr(offset, 1));
}

// Latin and Greek ones.
bool isNameLetter(char32_t character) {
  return isAsciiLetter(character) || character == U'_' ||
         (character >= 0xC0 && character < 0x400 && character != U'×' && character != U'÷');
}

// Moves `rest` past the token.
Token takeToken(std::string_view& rest) {
  const std::string_view text = rest;
  const CodePoint first = decodeAt(text, 0);
  std::size_t end = first.bytes;
  Token::Kind kind = Token::Kind::Sign;
  if (const std::u32string_view closing = closingQuotes(first.value); !closing.empty()) {
    for (; end < text.size(); end += decodeAt(text, end).bytes) {
      if (closing.find(decodeAt(text, end).value) == std::u32string_view::npos) continue;
      rest.remove_prefix(end + decodeAt(text, end).bytes);
      return {Token::Kind::String, text.substr(first.bytes, end - first.bytes), text};
    }
    failValue("error.value.unfinished");
  }
  for (const auto& [typed, plain] : spellings) {
    if (!text.starts_with(typed)) continue;
    rest.remove_prefix(std::string_view(typed).size());
    return {kind, plain, text};
  }
  if (isDigitAt(text, 0)) {
    kind = Token::Kind::Number;
    while (isDigitAt(text, end) || (isDigitAt(text, end + 1) && text[end] == '.')) ++end;
  } else if (isNameLetter(first.value)) {
    kind = Token::Kind::Word;
    while (end < text.size() && (isDigitAt(text, end) || isNameLetter(decodeAt(text, end).value))) {
      end += decodeAt(text, end).bytes;
    }
  }
  rest.remove_prefix(end);
  return {kind, text.substr(0, end), text};
}

}  // namespace

std::vector<Token> tokensOf(std::string_view formula) {
  std::vector<Token> tokens;
  for (std::string_view rest = trim(formula); !rest.empty(); rest = trim(rest))
    tokens.push_back(takeToken(rest));
  tokens.push_back({Token::Kind::End, "", ""});
  return tokens;
}

}  // namespace hashlab::lesson
