#include "subjects/values/functions.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.hpp"
#include "numbers/primes.hpp"
#include "subjects/values/limits.hpp"
#include "subjects/values/operators.hpp"
#include "subjects/values/reading.hpp"
#include "subjects/values/showing.hpp"

namespace hashlab::lesson {
namespace {

using Data = std::vector<Datum>;

void addLeaves(const Data& items, Data& leaves) {
  spendSteps(items.size());
  for (const Datum& item : items) item.isList() ? addLeaves(item.items(), leaves) : leaves.push_back(item);
}

Data leavesOf(const Data& items) {
  Data leaves;
  addLeaves(items, leaves);
  return leaves;
}

Data withoutNone(const Data& items) {
  Data kept;
  spendSteps(items.size());
  for (const Datum& item : items) {
    if (!item.isNone()) kept.push_back(item);
  }
  return kept;
}

Datum placesOf(const Data& given) {
  Data places;
  const Data& items = given[0].items();
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (compare(items[index], given[1]) == 0) places.push_back(Datum::ofCount(index));
  }
  return Datum::ofList(std::move(places));
}

Datum countOf(const Data& given) {
  return Datum::ofCount((given.size() == 1 ? given[0] : placesOf(given)).items().size());
}

Datum sumOf(const Data& given) {
  Datum sum = Datum::ofNumber(0);
  for (const Datum& item : withoutNone(leavesOf(given))) sum = calculate("+", sum, item);
  return sum;
}

Datum meanOf(const Data& given) {
  const Data items = withoutNone(leavesOf(given));
  return items.empty() ? Datum() : calculate("/", sumOf(items), Datum::ofCount(items.size()));
}

Datum extremeOf(const Data& given, std::string_view sign) {
  Datum best;
  for (const Datum& item : leavesOf(given)) {
    if (best.isNone() || holds(sign, item, best)) best = item;
  }
  return best;
}

// Equal items keep their order. A heap takes the least code, and is safe where near numbers count as equal.
std::vector<std::size_t> ascendingPlaces(const Data& items) {
  std::vector<std::size_t> places(items.size());
  for (std::size_t index = 0; index < items.size(); ++index) places[index] = index;
  const auto isBefore = [&](std::size_t left, std::size_t right) {
    const int order = compare(items[left], items[right]);
    return order == 0 ? left < right : order < 0;
  };
  std::make_heap(places.begin(), places.end(), isBefore);
  std::sort_heap(places.begin(), places.end(), isBefore);
  return places;
}

Datum sortedOf(const Data& given) {
  Data sorted;
  for (const std::size_t place : ascendingPlaces(given[0].items())) sorted.push_back(given[0].items()[place]);
  return Datum::ofList(std::move(sorted));
}

Datum distinctOf(const Data& given) {
  const Data& items = given[0].items();
  const std::vector<std::size_t> places = ascendingPlaces(items);
  std::vector<std::size_t> repeats(items.size());
  for (std::size_t rank = 1; rank < items.size(); ++rank) {
    if (compare(items[places[rank - 1]], items[places[rank]]) == 0) ++repeats[places[rank]];
  }
  Data firsts;
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (repeats[index] == 0) firsts.push_back(items[index]);
  }
  return Datum::ofList(std::move(firsts));
}

Datum lengthsOf(const Data& given) {
  Data lengths;
  spendSteps(given[0].items().size());
  for (const Datum& item : given[0].items())
    lengths.push_back(Datum::ofCount(item.isNone() ? 0 : item.items().size()));
  return Datum::ofList(std::move(lengths));
}

Datum gcdOf(const Data& given) {
  Number divisor = 0;
  for (const Datum& item : withoutNone(leavesOf(given))) {
    for (Number other = item.integer().abs(); other != 0;) {
      const Number rest = divisor.mod(other);
      divisor = other;
      other = rest;
    }
  }
  return Datum::ofNumber(divisor);
}

Datum primalityOf(const Data& given) {
  const Number& number = given[0].number();
  if (!number.isInteger() || number < 2) return Datum::ofTruth(false);
  const std::optional<std::uint64_t> word = number.toUint64();
  if (!word) throw ArithmeticError(Fault::TooLarge);
  spendSteps(20);
  return Datum::ofTruth(isPrime(*word));
}

std::size_t placesAskedFor(const Data& given) {
  const std::int64_t places = given.size() == 1 ? 0 : given[1].integer().toInt64().value_or(-1);
  if (places < 0 || places > limits::lessonPlaces)
    failValue("error.value.places", {{"limit", limits::lessonPlaces}});
  return static_cast<std::size_t>(places);
}

Datum roundOf(const Data& given) {
  const std::size_t places = placesAskedFor(given);
  return Datum::ofNumber(rounded(given[0].number(), places),
                         places == 0 ? Datum::Style::Exact : Datum::Style::Fixed, places);
}

Datum percentOf(const Data& given) {
  const std::size_t places = placesAskedFor(given);
  return Datum::ofNumber(rounded(given[0].number(), places + 2), Datum::Style::Percent, places);
}

Datum binaryOf(const Data& given) {
  if (given[0].integer() < 0) failValue("error.value.undefined");
  const std::size_t width = std::max<std::size_t>(1, placesAskedFor(given));
  std::string digits;
  for (Number rest = given[0].integer(); rest != 0 || digits.size() < width; rest = rest.shiftRight(1)) {
    digits.insert(0, rest.residue(2) == 0 ? "0" : "1");
  }
  return Datum::ofDigits(std::move(digits));
}

Datum absOf(const Data& given) {
  return Datum::ofNumber(given[0].number().abs(), given[0].style(), given[0].places());
}

Datum lnOf(const Data& given) {
  if (!(0 < given[0].number())) throw ArithmeticError(Fault::Logarithm);
  return measured(std::log(given[0].number().toDouble()));
}

struct Function {
  std::string_view name;
  std::size_t least;
  std::size_t most;
  Datum (*apply)(const Data&);
};

constexpr std::size_t many = limits::formulaLength;
constexpr auto functions = std::to_array<Function>({
    {"if", 3, 3, nullptr},
    {"count", 1, 2, countOf},
    {"where", 2, 2, placesOf},
    {"sum", 1, many, sumOf},
    {"mean", 1, many, meanOf},
    {"min", 1, many, [](const Data& given) { return extremeOf(given, "<"); }},
    {"max", 1, many, [](const Data& given) { return extremeOf(given, ">"); }},
    {"distinct", 1, 1, distinctOf},
    {"sorted", 1, 1, sortedOf},
    {"flat", 1, 1, [](const Data& given) { return Datum::ofList(leavesOf(given[0].items())); }},
    {"filled", 1, 1, [](const Data& given) { return Datum::ofList(withoutNone(given[0].items())); }},
    {"lengths", 1, 1, lengthsOf},
    {"floor", 1, 1, [](const Data& given) { return Datum::ofNumber(given[0].number().floor()); }},
    {"ceil", 1, 1, [](const Data& given) { return Datum::ofNumber(given[0].number().ceil()); }},
    {"abs", 1, 1, absOf},
    {"sqrt", 1, 1,
     [](const Data& given) { return Datum::ofNumber(given[0].number().sqrt(), Datum::Style::Measured); }},
    {"ln", 1, 1, lnOf},
    {"log2", 1, 1,
     [](const Data& given) { return Datum::ofNumber(given[0].number().log2(), Datum::Style::Measured); }},
    {"exp", 1, 1, [](const Data& given) { return measured(std::exp(given[0].number().toDouble())); }},
    {"gcd", 1, many, gcdOf},
    {"isprime", 1, 1, primalityOf},
    {"round", 1, 2, roundOf},
    {"percent", 1, 2, percentOf},
    {"binary", 1, 2, binaryOf},
});

const Function& functionNamed(std::string_view name) {
  for (const Function& function : functions) {
    if (function.name == name) return function;
  }
  std::vector<std::string> names;
  names.reserve(functions.size());
  for (const Function& function : functions) names.emplace_back(function.name);
  failValue("error.value.unknown-function", {{"name", excerpt(name)}, {"names", join(names, ", ")}});
}

}  // namespace

void checkCall(std::string_view name, std::size_t arguments) {
  const Function& function = functionNamed(name);
  if (arguments < function.least)
    failValue("error.value.few-arguments", {{"name", name}, {"count", function.least}});
  if (arguments > function.most)
    failValue("error.value.many-arguments", {{"name", name}, {"count", function.most}});
}

Datum call(std::string_view name, const std::vector<Datum>& arguments) {
  return functionNamed(name).apply(arguments);
}

}  // namespace hashlab::lesson
