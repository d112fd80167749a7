#pragma once

#include <memory>
#include <vector>

#include "base/notice.hpp"
#include "numbers/number.hpp"

namespace hashlab::lesson {

// A value in a lesson's formula, cheap to copy.
class Datum {
 public:
  enum class Kind : std::uint8_t { None, Truth, Number, Text, List, Object };
  // How a number shows: as a fraction, to three digits, with `places` places, or times 100 with as many.
  enum class Style : std::uint8_t { Exact, Measured, Fixed, Percent };

  Datum();
  Datum(const Datum& other);
  Datum& operator=(const Datum& other);
  ~Datum();

  static Datum ofTruth(bool holds);
  static Datum ofNumber(const Number& number, Style style = Style::Exact, std::size_t places = 0);
  static Datum ofCount(std::size_t count) { return ofNumber(static_cast<std::int64_t>(count)); }
  static Datum ofText(std::string text);
  // Text that spells a number, as results do with keys and fractions, counts as that number.
  static Datum ofNumeral(const Datum& number, std::string text);
  // Text that is also the list of its digits, and equal to the number that looks like it.
  static Datum ofDigits(std::string digits);
  static Datum ofList(std::vector<Datum> items);
  static Datum ofObject(std::vector<std::string> names, std::vector<Datum> items);

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] Style style() const { return style_; }
  [[nodiscard]] std::size_t places() const { return places_; }
  [[nodiscard]] bool isNone() const { return kind_ == Kind::None; }
  [[nodiscard]] bool isList() const { return kind_ == Kind::List; }
  [[nodiscard]] bool isNumeric() const { return isNumeric_; }

  // Each of these fails on a value of another kind.
  [[nodiscard]] bool truth() const;
  [[nodiscard]] const Number& number() const;
  [[nodiscard]] const Number& integer() const;
  [[nodiscard]] const std::vector<Datum>& items() const;

  // Empty unless it was made from text.
  [[nodiscard]] std::string_view text() const;
  // The last member of that name, or null.
  [[nodiscard]] const Datum* member(std::string_view name) const;
  void addNamesTo(std::vector<std::string>& names) const;

  [[noreturn]] void failAsNo(std::string_view wanted) const;

  // Negative, zero or positive. Numbers go by size, text by its bytes, lists item by item, and else the
  // kinds.
  friend int compare(const Datum& left, const Datum& right);

 private:
  struct Parts;
  Datum(Kind kind, Parts parts);

  Kind kind_ = Kind::None;
  Style style_ = Style::Exact;
  bool isNumeric_ = false;
  std::uint16_t places_ = 0;
  Number number_;
  std::shared_ptr<const Parts> parts_;
};

[[noreturn]] void failValue(std::string_view code, const JsonObject& args = {});
// Counts against the bound on a formula's work.
void spendSteps(std::size_t steps = 1);

}  // namespace hashlab::lesson
