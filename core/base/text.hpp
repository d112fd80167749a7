#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hashlab {

struct CodePoint {
  char32_t value;
  std::size_t bytes;
};

// The UTF-8 character at `offset`, which must lie inside the text. A malformed byte reads as U+FFFD.
CodePoint decodeAt(std::string_view text, std::size_t offset);
std::size_t utf16Length(std::string_view text);
// The inverse: how many bytes make up the first `units`.
std::size_t bytesBefore(std::string_view text, std::size_t units);

constexpr bool isAsciiLetter(char32_t character) {
  return (character >= U'a' && character <= U'z') || (character >= U'A' && character <= U'Z');
}
// One or more of 0 to 9.
bool isDigits(std::string_view text);
bool contains(std::string_view text, std::string_view part);

// Includes the no-break, thin and zero-width spaces that come along when text is copied from a PDF.
bool isSpace(char32_t character);
std::string_view trim(std::string_view text);
std::string lowerAscii(std::string_view text);

// The items of a list separated by spaces, commas or semicolons, as views into `text`.
std::vector<std::string_view> splitList(std::string_view text);
// A line end at the very end starts no further line.
std::vector<std::string_view> linesOf(std::string_view text);
bool isListed(std::string_view item, std::string_view list);
std::string join(const std::vector<std::string>& items, std::string_view separator);

// Users' text cut to a length that fits in a message.
std::string excerpt(std::string_view text);

}  // namespace hashlab
