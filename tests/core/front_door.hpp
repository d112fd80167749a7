#pragma once

#include <doctest/doctest.h>

#include <string>
#include <string_view>
#include <vector>

#include "base/scenario.hpp"
#include "json_value.hpp"

// Tests of meaning go through `Run`, as the page does, and read its JSON.
namespace hashlab::test {

// Only wasm optimises the core under test, so only there do the longest sweeps run in full.
#ifdef __EMSCRIPTEN__
constexpr bool isOptimised = true;
#else
constexpr bool isOptimised = false;
#endif

// Owns nothing, which spares the compiler a clean-up for each. A list is written with spaces between.
struct Field {
  Field(const char* name, const char* text) : name(name), text(text) {}
  Field(const char* name, const std::string& text) : name(name), text(text.c_str()) {}
  Field(const char* name, const Value& value) : name(name), value(&value) {}
  template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
  Field(const char* name, Number number) : name(name), number(static_cast<double>(number)) {}

  const char* name;
  const char* text = nullptr;
  const Value* value = nullptr;
  double number = 0;
};

// A scenario that prints itself. A later field overrides an earlier one, and a blank one is not given.
class Fields {
 public:
  Fields(std::initializer_list<Field> fields = {});
  static Fields of(const Value& object);
  Fields(const Fields& other);
  ~Fields();

  [[nodiscard]] Fields with(const Fields& more) const;
  [[nodiscard]] Scenario scenario() const;
  [[nodiscard]] std::string text() const;

 private:
  std::vector<Source> sources_;
};

Value run(const Fields& fields, const Fields& more = {});

// Errors or warnings. They are equal to their lines, with " | " between: "field@position code name=value …".
// A line gives the arguments that its message needs, in alphabetical order, and * stands for any value.
// tests/api/notices.test.mjs finds every such line in these tests, and checks that it can be worded.
struct Notices {
  Value list;

  bool operator==(std::string_view lines) const;
};

Notices refusalOf(const Fields& fields, const Fields& more = {});
Notices warningsOf(const Value& result);
// The refusal, or else the warnings.
Value noticesOf(const Fields& fields);

// A table on one line: _ is empty, † a tombstone, [5 19] a chain, and / stands between tables.
Value drawn(const Value& result);
Value list(std::initializer_list<Value> items);
// Equal to the numbers that are no further than `distance` from `value`.
doctest::Approx within(double distance, double value);

std::vector<std::string> wordsOf(std::string_view text);
std::string repeated(std::string_view text, std::size_t count);
// Both ends belong to it.
std::vector<int> range(int from, int to);
// "3/4" or "3".
double fractionOf(const Value& text);

doctest::String toString(const Value& value);
doctest::String toString(const Fields& fields);
doctest::String toString(const Notices& notices);

}  // namespace hashlab::test
