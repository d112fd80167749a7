#include "subjects/values/datum.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/effort.hpp"

namespace hashlab::lesson {
namespace {

// Results give a measured number to twelve digits, so 0.333333333333 has to be a third.
int compareNumbers(const Datum& left, const Datum& right) {
  const Number& first = left.number();
  const Number& second = right.number();
  if (first == second) return 0;
  const bool isMeasured = left.style() == Datum::Style::Measured || right.style() == Datum::Style::Measured;
  if (isMeasured && std::abs(first.toDouble() - second.toDouble()) < 1e-11 * std::abs(first.toDouble())) {
    return 0;
  }
  return first < second ? -1 : 1;
}

}  // namespace

struct Datum::Parts {
  std::string text = {};
  std::vector<Datum> items = {};
  std::vector<std::string> names = {};
};

Datum::Datum() = default;
Datum::Datum(const Datum& other) = default;
Datum& Datum::operator=(const Datum& other) = default;
Datum::~Datum() = default;
Datum::Datum(Kind kind, Parts parts) : kind_(kind), parts_(std::make_shared<const Parts>(std::move(parts))) {}

Datum Datum::ofTruth(bool holds) {
  Datum truth;
  truth.kind_ = Kind::Truth;
  truth.number_ = holds ? 1 : 0;
  return truth;
}

Datum Datum::ofNumber(const Number& number, Style style, std::size_t places) {
  Datum made;
  made.kind_ = Kind::Number;
  made.style_ = style == Style::Measured && number.isInteger() ? Style::Exact : style;
  made.isNumeric_ = true;
  made.places_ = static_cast<std::uint16_t>(places);
  made.number_ = number;
  return made;
}

Datum Datum::ofText(std::string text) { return {Kind::Text, {std::move(text)}}; }

Datum Datum::ofNumeral(const Datum& number, std::string text) {
  Datum made = number;
  made.parts_ = ofText(std::move(text)).parts_;
  return made;
}

Datum Datum::ofDigits(std::string digits) {
  std::vector<Datum> items;
  spendSteps(digits.size());
  for (const char digit : digits) items.push_back(ofNumber(digit - '0'));
  const Number lookalike = Number::fromDigits(digits, 10).value_or(0);
  Datum made(Kind::Text, {std::move(digits), std::move(items)});
  made.isNumeric_ = true;
  made.number_ = lookalike;
  return made;
}

Datum Datum::ofList(std::vector<Datum> items) { return {Kind::List, {"", std::move(items)}}; }

Datum Datum::ofObject(std::vector<std::string> names, std::vector<Datum> items) {
  return {Kind::Object, {"", std::move(items), std::move(names)}};
}

bool Datum::truth() const {
  if (kind_ != Kind::Truth) failAsNo("truth");
  return number_ == 1;
}

const Number& Datum::number() const {
  if (!isNumeric_) failAsNo("number");
  return number_;
}

const Number& Datum::integer() const {
  if (!number().isInteger()) failValue("error.value.not-whole");
  return number_;
}

const std::vector<Datum>& Datum::items() const {
  if (!isList() && !(kind_ == Kind::Text && isNumeric_)) failAsNo("list");
  return parts_->items;
}

std::string_view Datum::text() const { return parts_ ? std::string_view(parts_->text) : ""; }

const Datum* Datum::member(std::string_view name) const {
  if (kind_ != Kind::Object) return nullptr;
  spendSteps(parts_->names.size() / 50);
  for (std::size_t index = parts_->names.size(); index-- > 0;) {
    if (parts_->names[index] == name) return &parts_->items[index];
  }
  return nullptr;
}

void Datum::addNamesTo(std::vector<std::string>& names) const {
  constexpr std::size_t mostInAMessage = 60;
  if (kind_ != Kind::Object) return;
  for (const std::string& name : parts_->names) {
    if (names.size() == mostInAMessage) return;
    if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
  }
}

void Datum::failAsNo(std::string_view wanted) const {
  constexpr std::array names{"none", "truth", "number", "text", "list", "object"};
  failValue("error.value.type", {{"wanted", wanted}, {"found", names[static_cast<std::size_t>(kind_)]}});
}

int compare(const Datum& left, const Datum& right) {
  spendSteps();
  if (left.isNumeric_ && right.isNumeric_) return compareNumbers(left, right);
  if (left.isNumeric_ != right.isNumeric_) return left.isNumeric_ ? -1 : 1;
  if (left.kind_ != right.kind_) return left.kind_ < right.kind_ ? -1 : 1;
  if (!left.parts_) return left.number_ == right.number_ ? 0 : left.number_ < right.number_ ? -1 : 1;
  const Datum::Parts& first = *left.parts_;
  const Datum::Parts& second = *right.parts_;
  spendSteps(std::min(first.text.size(), second.text.size()) / 500);
  for (std::size_t index = 0; index < std::min(first.items.size(), second.items.size()); ++index) {
    int order = first.names.empty() ? 0 : first.names[index].compare(second.names[index]);
    if (order == 0) order = compare(first.items[index], second.items[index]);
    if (order != 0) return order;
  }
  if (first.items.size() != second.items.size()) return first.items.size() < second.items.size() ? -1 : 1;
  return first.text.compare(second.text);
}

void failValue(std::string_view code, const JsonObject& args) { fail("formulas", code, args); }

void spendSteps(std::size_t steps) { effort::spend(std::uint64_t{500} * steps); }

}  // namespace hashlab::lesson
