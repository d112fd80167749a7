#include "subjects/values/reading.hpp"

#include <cmath>

#include "base/json_reader.hpp"
#include "base/text.hpp"
#include "subjects/values/limits.hpp"

namespace hashlab::lesson {
namespace {

Datum readJsonNumber(std::string_view text) {
  const std::size_t mark = text.find_first_of("eE");
  const std::optional<Datum> mantissa = readNumeral(text.substr(0, mark));
  std::optional<Datum> exponent = Datum::ofNumber(0);
  if (mark != std::string_view::npos)
    exponent = readNumeral(text.substr(mark + (text[mark + 1] == '+' ? 2 : 1)));
  if (!mantissa || !exponent) throw ArithmeticError(Fault::TooLarge);
  return Datum::ofNumber(mantissa->number() * Number(10).power(exponent->number()), Datum::Style::Measured);
}

struct DatumMaker {
  using Value = Datum;
  static Datum null() { return {}; }
  static constexpr auto truth = Datum::ofTruth;
  static constexpr auto number = readJsonNumber;
  static constexpr auto string = readString;
  static constexpr auto list = Datum::ofList;
  static constexpr auto object = Datum::ofObject;
};

}  // namespace

std::optional<Datum> readNumeral(std::string_view text) {
  const Number sign = text.starts_with('-') ? -1 : 1;
  if (sign < 0) text.remove_prefix(1);
  const std::size_t mark = text.find_first_of("./");
  try {
    const std::optional<Number> first = Number::fromDigits(text.substr(0, mark), 10);
    if (!first) return std::nullopt;
    if (mark == std::string_view::npos) return Datum::ofNumber(sign * *first);
    const std::optional<Number> second = Number::fromDigits(text.substr(mark + 1), 10);
    if (!second) return std::nullopt;
    if (text[mark] == '/') return Datum::ofNumber(sign * *first / *second);
    const std::size_t places = text.size() - mark - 1;
    const Number scale = Number(10).power(static_cast<std::int64_t>(places));
    return Datum::ofNumber(sign * (*first + *second / scale), Datum::Style::Fixed, places);
  } catch (const ArithmeticError&) {
    return std::nullopt;
  }
}

Datum readString(std::string text) {
  const std::optional<Datum> number = readNumeral(text);
  return number ? Datum::ofNumeral(*number, std::move(text)) : Datum::ofText(std::move(text));
}

Datum asPercentage(const Datum& number) {
  return Datum::ofNumber(number.number() / 100, Datum::Style::Percent, number.places());
}

Datum measured(double value) {
  if (!std::isfinite(value)) throw ArithmeticError(Fault::TooLarge);
  return readJsonNumber(Json(value).text());
}

Datum readFacts(const Source& facts) {
  std::optional<Datum> read;
  try {
    read = JsonReader<DatumMaker>::read(facts.text, limits::lessonFacts);
  } catch (const ArithmeticError&) {
    read.reset();
  }
  if (!read || read->kind() != Datum::Kind::Object) {
    fail(facts.field, "error.value.facts", {{"limit", limits::lessonFacts}, {"depth", limits::jsonNesting}});
  }
  return *read;
}

}  // namespace hashlab::lesson
