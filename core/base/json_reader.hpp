#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/limits.hpp"

namespace hashlab {

// Reads JSON straight into the caller's own kind of value. `Maker` has the type `Value`, and makes one with
// `null()`, `truth(bool)`, `number(digits)`, `string(text)`, `list(items)` and `object(names, items)`.
template <class Maker>
class JsonReader {
 public:
  using Value = typename Maker::Value;

  // Empty unless the text is JSON of at most `mostValues` values, no deeper than limits::jsonNesting.
  static std::optional<Value> read(std::string_view text, std::size_t mostValues) {
    try {
      JsonReader reader(text, mostValues);
      Value value = reader.readValue(0);
      expect(reader.next_ == reader.end_);
      return value;
    } catch (const Refused&) {
      return std::nullopt;
    }
  }

 private:
  struct Refused : std::exception {};

  JsonReader(std::string_view text, std::size_t mostValues)
      : next_(text.data()), end_(next_ + text.size()), valuesLeft_(mostValues) {}

  static void expect(bool holds) {
    if (!holds) throw Refused();
  }

  bool take(char sign) {
    if (next_ == end_ || *next_ != sign) return false;
    ++next_;
    return true;
  }

  void expectWord(std::string_view word) {
    for (const char letter : word) expect(take(letter));
  }

  void expectDigits() {
    const char* const first = next_;
    while (next_ != end_ && *next_ >= '0' && *next_ <= '9') ++next_;
    expect(next_ != first);
  }

  void skipSpace() {
    while (next_ != end_ && (*next_ == ' ' || *next_ == '\n' || *next_ == '\r' || *next_ == '\t')) ++next_;
  }

  std::size_t readOneOf(std::string_view signs) {
    expect(next_ != end_);
    const std::size_t place = signs.find(*next_++);
    expect(place != std::string_view::npos);
    return place;
  }

  char32_t readUnit() {
    char32_t unit = 0;
    for (int count = 0; count < 4; ++count) {
      const auto place = static_cast<char32_t>(readOneOf("0123456789abcdefABCDEF"));
      unit = 16 * unit + (place < 16 ? place : place - 6);
    }
    return unit;
  }

  // Half a surrogate pair reads as U+FFFD.
  void appendEscapedCharacter(std::string& text) {
    char32_t value = readUnit();
    if (value >= 0xD800 && value < 0xDC00 && end_ - next_ >= 2 && next_[0] == '\\' && next_[1] == 'u') {
      next_ += 2;
      const char32_t low = readUnit();
      if (low >= 0xDC00 && low < 0xE000) {
        value = 0x10000 + ((value - 0xD800) << 10U) + (low - 0xDC00);
      } else {
        next_ -= 6;
      }
    }
    if (value >= 0xD800 && value < 0xE000) value = 0xFFFD;
    unsigned following = 0;
    for (const char32_t first : {0x80U, 0x800U, 0x10000U}) following += value >= first ? 1 : 0;
    text += static_cast<char>((following == 0 ? 0 : 0xFF80U >> following) | (value >> (6 * following)));
    while (following-- > 0) text += static_cast<char>(0x80U | ((value >> (6 * following)) & 0x3FU));
  }

  std::string readString() {
    expect(take('"'));
    std::string text;
    while (!take('"')) {
      if (!take('\\')) {
        expect(next_ != end_ && static_cast<unsigned char>(*next_) >= ' ');
        text += *next_++;
      } else if (take('u')) {
        appendEscapedCharacter(text);
      } else {
        text += "\"\\/\b\f\n\r\t"[readOneOf("\"\\/bfnrt")];
      }
    }
    return text;
  }

  Value readNumber() {
    const char* const first = next_;
    take('-');
    if (!take('0')) expectDigits();
    if (take('.')) expectDigits();
    if (take('e') || take('E')) {
      if (!take('-')) take('+');
      expectDigits();
    }
    return Maker::number({first, static_cast<std::size_t>(next_ - first)});
  }

  Value readCollection(std::size_t depth) {
    expect(depth < limits::jsonNesting);
    const bool isObject = *next_++ == '{';
    std::vector<std::string> names;
    std::vector<Value> items;
    skipSpace();
    while (!take(isObject ? '}' : ']')) {
      expect(items.empty() || take(','));
      if (isObject) {
        skipSpace();
        names.push_back(readString());
        skipSpace();
        expect(take(':'));
      }
      items.push_back(readValue(depth + 1));
    }
    return isObject ? Maker::object(std::move(names), std::move(items)) : Maker::list(std::move(items));
  }

  Value readBareValue(std::size_t depth) {
    const char first = *next_;
    if (first == '"') return Maker::string(readString());
    if (first == '[' || first == '{') return readCollection(depth);
    if (first == 'n') {
      expectWord("null");
      return Maker::null();
    }
    if (first != 't' && first != 'f') return readNumber();
    expectWord(first == 't' ? "true" : "false");
    return Maker::truth(first == 't');
  }

  Value readValue(std::size_t depth) {
    skipSpace();
    expect(next_ != end_ && valuesLeft_-- > 0);
    Value value = readBareValue(depth);
    skipSpace();
    return value;
  }

  const char* next_;
  const char* end_;
  std::size_t valuesLeft_;
};

}  // namespace hashlab
