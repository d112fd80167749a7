#include "subjects/values/operators.hpp"

#include <algorithm>
#include <cmath>

#include "subjects/values/reading.hpp"
#include "subjects/values/showing.hpp"

namespace hashlab::lesson {
namespace {

Number raisedTo(const Number& base, const Number& exponent, bool& isExact) {
  try {
    isExact = isExact && exponent.isInteger();
    return base.power(exponent);
  } catch (const ArithmeticError& error) {
    // Such as (1 - 1/1000)^1000, which is small although its terms are not.
    const bool isBeyondFractions = error.fault() == Fault::Exponent || !base.isInteger();
    if (!isBeyondFractions || !(0 < base)) throw;
    isExact = false;
    return measured(std::exp(exponent.toDouble() * std::log(base.toDouble()))).number();
  }
}

Datum calculateNumbers(char sign, const Datum& left, const Datum& right) {
  const Number& first = left.number();
  const Number& second = right.number();
  bool isExact = left.style() == Datum::Style::Exact && right.style() == Datum::Style::Exact;
  Number result;
  if (sign == '+') result = first + second;
  if (sign == '-') result = first - second;
  if (sign == '*') result = first * second;
  if (sign == '/') result = first / second;
  if (sign == 'm') result = first - second * (first / second).floor();
  if (sign == '^') result = raisedTo(first, second, isExact);
  if (isExact) return Datum::ofNumber(result);
  // A load of 0.714285714286 times 7 slots is 5 keys.
  const Datum value = Datum::ofNumber(result, Datum::Style::Measured);
  const Datum whole = Datum::ofNumber(rounded(result, 0));
  return result.abs() < 1'000'000 && compare(value, whole) == 0 ? whole : value;
}

}  // namespace

Datum calculate(std::string_view sign, const Datum& left, const Datum& right) {
  spendSteps();
  if (!left.isList() && !right.isList()) return calculateNumbers(sign[0], left, right);
  const std::size_t count = (left.isList() ? left : right).items().size();
  if (right.isList() && right.items().size() != count) {
    failValue("error.value.lengths", {{"first", count}, {"second", right.items().size()}});
  }
  std::vector<Datum> results;
  for (std::size_t index = 0; index < count; ++index) {
    results.push_back(calculate(sign, left.isList() ? left.items()[index] : left,
                                right.isList() ? right.items()[index] : right));
  }
  return Datum::ofList(std::move(results));
}

bool holds(std::string_view sign, const Datum& left, const Datum& right) {
  if (sign == "in") {
    return std::any_of(right.items().begin(), right.items().end(),
                       [&](const Datum& item) { return compare(left, item) == 0; });
  }
  const int order = compare(left, right);
  if (sign == "=" || sign == "!=") return (order == 0) == (sign == "=");
  if (left.isNone() || right.isNone()) return false;
  if (left.kind() != Datum::Kind::Text || right.kind() != Datum::Kind::Text) {
    if (!left.isNumeric()) left.failAsNo("number");
    if (!right.isNumeric()) right.failAsNo("number");
  }
  return order == 0 ? sign.ends_with('=') : (order < 0) == sign.starts_with('<');
}

}  // namespace hashlab::lesson
