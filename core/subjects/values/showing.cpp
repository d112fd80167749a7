#include "subjects/values/showing.hpp"

#include "base/text.hpp"
#include "subjects/values/limits.hpp"

namespace hashlab::lesson {
namespace {

Number tenTo(std::size_t places) { return Number(10).power(static_cast<std::int64_t>(places)); }

// The size of the number, in units of its last place.
Number unitsOf(const Number& number, std::size_t places) {
  return (number.abs() * tenTo(places) + Number(1) / 2).floor();
}

std::string withPlaces(const Number& number, std::size_t places) {
  const Number units = unitsOf(number, places);
  std::string digits = units.toString();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  if (places > 0) digits.insert(digits.size() - places, ".");
  return number < 0 && units != 0 ? '-' + digits : digits;
}

Json shownAs(std::string_view kind, std::string_view text) {
  spendSteps(text.size() / 10);
  return JsonObject{{"kind", kind}, {"text", text}};
}

Json showNumber(const Datum& value) {
  const Number& number = value.number();
  if (value.style() == Datum::Style::Percent)
    return shownAs("percent", withPlaces(number * 100, value.places()));
  std::string text(value.text());
  if (text.size() > 1 && text[0] == '0' && text[1] != '.' && text[1] != '/') return shownAs("text", text);
  if (text.empty() && value.style() == Datum::Style::Exact) text = number.toString();
  if (text.empty()) {
    text =
        withPlaces(number, value.style() == Datum::Style::Fixed ? value.places() : significantPlaces(number));
  }
  if (contains(text, "/")) return shownAs("fraction", text);
  return shownAs(contains(text, ".") ? "decimal" : "integer", text);
}

Json showWithin(const Datum& value, std::size_t& itemsLeft) {
  if (value.isNone()) return shownAs("none", "");
  if (value.kind() == Datum::Kind::Truth) return shownAs("truth", value.truth() ? "true" : "false");
  if (value.kind() == Datum::Kind::Text) return shownAs("text", value.text());
  if (value.isNumeric()) return showNumber(value);
  if (!value.isList()) {
    std::vector<std::string> names;
    value.addNamesTo(names);
    failValue("error.value.object", {{"names", join(names, ", ")}});
  }
  JsonArray items;
  for (const Datum& item : value.items()) {
    if (itemsLeft-- == 0) failValue("error.value.long-list", {{"limit", limits::lessonShownItems}});
    items.push(showWithin(item, itemsLeft));
  }
  return JsonObject{{"kind", "list"}, {"items", items}};
}

}  // namespace

Number rounded(const Number& number, std::size_t places) {
  return unitsOf(number, places) * (number < 0 ? -1 : 1) / tenTo(places);
}

std::size_t significantPlaces(const Number& number) {
  // From here on, the next place would round to four digits.
  const Number enough = Number(9995) / 100;
  std::size_t places = 0;
  for (Number scaled = number.abs(); !scaled.isInteger() && scaled < enough; scaled = scaled * 10) ++places;
  return places;
}

Json show(const Datum& value) {
  std::size_t itemsLeft = limits::lessonShownItems;
  return showWithin(value, itemsLeft);
}

}  // namespace hashlab::lesson
