#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "base/text.hpp"

namespace hashlab::test {

// JSON that has been read, cheap to copy. Asking it for what it does not hold throws.
class Value {
 public:
  // Throws unless the text is JSON in well-formed UTF-8.
  static Value read(std::string_view json);

  Value(std::nullptr_t = nullptr);
  Value(bool truth);
  Value(double number);
  template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
  Value(Integer number) : Value(static_cast<double>(number)) {}
  Value(const char* text);
  Value(const std::string& text);
  Value(const std::vector<Value>& items);
  template <class Item>
  Value(const std::vector<Item>& items) : Value(std::vector<Value>(items.begin(), items.end())) {}
  // Out of line, since thousands of assertions would each compile their own.
  Value(const Value& other);
  Value& operator=(const Value& other);
  ~Value();

  [[nodiscard]] bool isNull() const;
  [[nodiscard]] bool isList() const;
  [[nodiscard]] bool isTrue() const;
  [[nodiscard]] double number() const;
  [[nodiscard]] int integer() const;
  [[nodiscard]] const std::string& string() const;
  [[nodiscard]] std::string json() const;
  // A string without its quotes, a list as its items with spaces between, and anything else as JSON.
  [[nodiscard]] std::string text() const;

  // Of a list, or the members of an object. A negative index counts from the end.
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] const Value* begin() const;
  [[nodiscard]] const Value* end() const;
  Value operator[](std::ptrdiff_t index) const;
  [[nodiscard]] Value slice(std::ptrdiff_t from, std::ptrdiff_t to = PTRDIFF_MAX) const;
  [[nodiscard]] bool contains(const Value& item) const;
  // That member of each item.
  [[nodiscard]] Value each(std::string_view name) const;
  // The items that have that member with that value.
  [[nodiscard]] Value where(std::string_view name, const Value& value) const;

  [[nodiscard]] std::vector<std::string> names() const;
  [[nodiscard]] bool has(std::string_view name) const;
  // A name may be a path, such as "series.0.points".
  Value operator[](std::string_view name) const;
  // The members with these space-separated names, as a list.
  [[nodiscard]] Value pick(std::string_view names) const;

  // The order of an object's members does not count.
  bool operator==(const Value& other) const;

 private:
  struct Node;
  struct Maker;
  explicit Value(Node node);

  std::shared_ptr<const Node> node_;
};

Value operator""_json(const char* json, std::size_t length);

bool isWellFormed(CodePoint character);

}  // namespace hashlab::test
