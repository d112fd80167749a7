#include "json_value.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "base/json_reader.hpp"

namespace hashlab::test {
namespace {

enum class Kind { Null, Truth, Number, String, List, Object };

[[noreturn]] void lack(std::string_view what, const Value& value) {
  throw std::logic_error("No " + std::string(what) + " in " + value.json().substr(0, 300));
}

bool isUtf8(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    if (static_cast<unsigned char>(text[offset]) < 0x80) continue;
    const CodePoint character = decodeAt(text, offset);
    if (!isWellFormed(character)) return false;
    offset += character.bytes - 1;
  }
  return true;
}

}  // namespace

struct Value::Node {
  Kind kind = Kind::Null;
  double number = 0;
  std::string text = {};
  std::vector<Value> items = {};
  std::vector<std::string> names = {};
};

struct Value::Maker {
  using Value = test::Value;
  static Value null() { return {}; }
  static Value truth(bool holds) { return holds; }
  static Value number(std::string_view digits) { return std::strtod(std::string(digits).c_str(), nullptr); }
  static Value string(std::string text) { return Value(Node{Kind::String, 0, std::move(text)}); }
  static Value list(std::vector<Value> items) { return Value(Node{Kind::List, 0, "", std::move(items)}); }
  static Value object(std::vector<std::string> names, std::vector<Value> items) {
    return Value(Node{Kind::Object, 0, "", std::move(items), std::move(names)});
  }
};

Value Value::read(std::string_view json) {
  const std::optional<Value> value = JsonReader<Maker>::read(json, SIZE_MAX);
  if (!value || !isUtf8(json)) throw std::logic_error("Not JSON: " + std::string(json.substr(0, 300)));
  return *value;
}

Value::Value(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}
Value::Value(std::nullptr_t) : Value(Node{}) {}
Value::Value(bool truth) : Value(Node{Kind::Truth, truth ? 1.0 : 0.0}) {}
Value::Value(double number) : Value(Node{Kind::Number, number}) {}
Value::Value(const char* text) : Value(std::string(text)) {}
Value::Value(const std::string& text) : Value(Node{Kind::String, 0, text}) {}
Value::Value(const std::vector<Value>& items) : Value(Node{Kind::List, 0, "", items}) {}
Value::Value(const Value& other) = default;
Value& Value::operator=(const Value& other) = default;
Value::~Value() = default;

bool Value::isNull() const { return node_->kind == Kind::Null; }
bool Value::isList() const { return node_->kind == Kind::List; }

bool Value::isTrue() const {
  if (node_->kind != Kind::Truth) lack("true or false", *this);
  return node_->number != 0;
}

double Value::number() const {
  if (node_->kind != Kind::Number) lack("number", *this);
  return node_->number;
}

int Value::integer() const {
  if (number() != std::floor(number())) lack("integer", *this);
  return static_cast<int>(number());
}

const std::string& Value::string() const {
  if (node_->kind != Kind::String) lack("string", *this);
  return node_->text;
}

std::string Value::json() const {
  if (isNull()) return "null";
  if (node_->kind == Kind::Truth) return isTrue() ? "true" : "false";
  if (node_->kind == Kind::String) return '"' + string() + '"';
  if (node_->kind == Kind::Number) {
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), "%.16g", number());
    return digits.data();
  }
  std::string inner;
  for (std::size_t index = 0; index < size(); ++index) {
    if (index > 0) inner += ',';
    if (!isList()) inner += '"' + node_->names[index] + "\":";
    inner += node_->items[index].json();
  }
  return isList() ? '[' + inner + ']' : '{' + inner + '}';
}

std::string Value::text() const {
  if (!isList()) return node_->kind == Kind::String ? string() : json();
  std::vector<std::string> texts;
  for (const Value& item : *this) texts.push_back(item.text());
  return join(texts, " ");
}

std::size_t Value::size() const {
  if (!isList() && node_->kind != Kind::Object) lack("list or object", *this);
  return node_->items.size();
}

const Value* Value::begin() const { return node_->items.data(); }
const Value* Value::end() const { return begin() + size(); }

Value Value::operator[](std::ptrdiff_t index) const {
  const std::ptrdiff_t count = end() - begin();
  if (index >= count || index < -count) lack("item " + std::to_string(index), *this);
  return begin()[index < 0 ? count + index : index];
}

Value Value::slice(std::ptrdiff_t from, std::ptrdiff_t to) const {
  const auto at = [&](std::ptrdiff_t index) {
    return index < 0 ? end() + std::max(index, begin() - end()) : begin() + std::min(index, end() - begin());
  };
  return std::vector<Value>(at(from), at(to));
}

bool Value::contains(const Value& item) const { return std::find(begin(), end(), item) != end(); }

Value Value::each(std::string_view name) const {
  std::vector<Value> members;
  for (const Value& item : *this) members.push_back(item[name]);
  return members;
}

Value Value::where(std::string_view name, const Value& value) const {
  std::vector<Value> kept;
  for (const Value& item : *this) {
    if (item.has(name) && item[name] == value) kept.push_back(item);
  }
  return kept;
}

std::vector<std::string> Value::names() const { return node_->names; }

bool Value::has(std::string_view name) const {
  return std::find(node_->names.begin(), node_->names.end(), name) != node_->names.end();
}

Value Value::operator[](std::string_view name) const {
  if (const std::size_t dot = name.find('.'); dot != std::string_view::npos)
    return (*this)[name.substr(0, dot)][name.substr(dot + 1)];
  if (isList()) return (*this)[std::stoi(std::string(name))];
  const auto found = std::find(node_->names.begin(), node_->names.end(), name);
  if (found == node_->names.end()) lack("member " + std::string(name), *this);
  return begin()[found - node_->names.begin()];
}

Value Value::pick(std::string_view names) const {
  std::vector<Value> members;
  for (const std::string_view name : splitList(names)) members.push_back((*this)[name]);
  return members;
}

bool Value::operator==(const Value& other) const {
  const Node& mine = *node_;
  const Node& theirs = *other.node_;
  if (mine.kind != theirs.kind || mine.number != theirs.number || mine.text != theirs.text) return false;
  if (mine.names == theirs.names) return mine.items == theirs.items;
  return size() == other.size() && std::all_of(mine.names.begin(), mine.names.end(), [&](const auto& name) {
           return other.has(name) && (*this)[name] == other[name];
         });
}

Value operator""_json(const char* json, std::size_t length) { return Value::read({json, length}); }

bool isWellFormed(CodePoint character) {
  constexpr std::array<char32_t, 5> firstOfLength{0, 0x80, 0x800, 0x10000, 0x110000};
  const bool isSurrogate = character.value >= 0xD800 && character.value <= 0xDFFF;
  return !isSurrogate && character.value >= firstOfLength[character.bytes - 1] &&
         character.value < firstOfLength[character.bytes];
}

}  // namespace hashlab::test
