#include "base/text.hpp"

#include <algorithm>
#include <bit>

namespace hashlab {

CodePoint decodeAt(std::string_view text, std::size_t offset) {
  constexpr CodePoint malformed{0xFFFD, 1};
  const auto lead = static_cast<unsigned char>(text[offset]);
  const auto bytes = static_cast<std::size_t>(std::countl_one(lead));
  if (bytes == 0) return {lead, 1};
  if (bytes == 1 || bytes > 4 || offset + bytes > text.size()) return malformed;
  char32_t value = lead & (0x7FU >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) {
    const auto next = static_cast<unsigned char>(text[offset + i]);
    if ((next & 0xC0U) != 0x80U) return malformed;
    value = (value << 6U) | (next & 0x3FU);
  }
  return {value, bytes};
}

std::size_t utf16Length(std::string_view text) {
  std::size_t length = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const CodePoint character = decodeAt(text, offset);
    length += character.value > 0xFFFF ? 2 : 1;
    offset += character.bytes;
  }
  return length;
}

std::size_t bytesBefore(std::string_view text, std::size_t units) {
  std::size_t offset = 0;
  for (std::size_t passed = 0; passed < units && offset < text.size();) {
    const CodePoint character = decodeAt(text, offset);
    passed += character.value > 0xFFFF ? 2 : 1;
    offset += character.bytes;
  }
  return offset;
}

bool isDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool isSpace(char32_t character) {
  if (character < 0x80) return character == U' ' || (character >= U'\t' && character <= U'\r');
  constexpr std::u32string_view spaces = U"\x85\u00A0\u2028\u2029\u202F\u205F\u2060\u3000\uFEFF";
  return spaces.find(character) != std::u32string_view::npos || (character >= 0x2000 && character <= 0x200B);
}

// From both ends, because a field can be megabytes long.
std::string_view trim(std::string_view text) {
  std::size_t end = text.size();
  while (end > 0) {
    std::size_t last = end - 1;
    while (last > 0 && (static_cast<unsigned char>(text[last]) & 0xC0U) == 0x80U) --last;
    if (!isSpace(decodeAt(text, last).value)) break;
    end = last;
  }
  std::size_t begin = 0;
  while (begin < end && isSpace(decodeAt(text, begin).value)) begin += decodeAt(text, begin).bytes;
  return text.substr(begin, end - begin);
}

std::string lowerAscii(std::string_view text) {
  std::string lower(text);
  for (char& character : lower) {
    if (character >= 'A' && character <= 'Z') character = static_cast<char>(character - 'A' + 'a');
  }
  return lower;
}

std::vector<std::string_view> splitList(std::string_view text) {
  std::vector<std::string_view> items;
  std::size_t begin = 0;
  for (std::size_t offset = 0; offset <= text.size();) {
    const CodePoint character = offset < text.size() ? decodeAt(text, offset) : CodePoint{U' ', 1};
    if (isSpace(character.value) || character.value == U',' || character.value == U';') {
      if (offset > begin) items.push_back(text.substr(begin, offset - begin));
      begin = offset + character.bytes;
    }
    offset += character.bytes;
  }
  return items;
}

std::vector<std::string_view> linesOf(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t start = 0; start < text.size(); start += lines.back().size() + 1) {
    lines.push_back(text.substr(start, text.find('\n', start) - start));
  }
  return lines;
}

bool isListed(std::string_view item, std::string_view list) {
  const std::vector<std::string_view> items = splitList(list);
  return std::find(items.begin(), items.end(), item) != items.end();
}

std::string join(const std::vector<std::string>& items, std::string_view separator) {
  std::string joined;
  for (const std::string& item : items) {
    if (&item != items.data()) joined += separator;
    joined += item;
  }
  return joined;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t mostCharacters = 40;
  std::size_t end = 0;
  for (std::size_t count = 0; count < mostCharacters && end < text.size(); ++count) {
    end += decodeAt(text, end).bytes;
  }
  return std::string(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

}  // namespace hashlab
