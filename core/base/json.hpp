#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// Results are only ever written, so a value is simply its text. A general JSON library would
// bring iostreams into the wasm, and hold a long trace as a tree many times the size of its text.
namespace hashlab {

class Json;

class JsonArray {
 public:
  JsonArray& push(const Json& item);
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t bytes() const { return items_.size(); }

 private:
  friend class Json;
  std::string items_;
  std::size_t size_ = 0;
};

class JsonObject {
 public:
  struct Member;
  JsonObject() = default;
  JsonObject(std::initializer_list<Member> members);
  JsonObject& add(std::string_view name, const Json& value);
  JsonObject& addAll(const JsonObject& other);

 private:
  friend class Json;
  std::string members_;
};

class Json {
 public:
  Json() : text_("null") {}
  Json(bool value) : text_(value ? "true" : "false") {}
  template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
  Json(Integer value) : text_(std::to_string(static_cast<Widest<Integer>>(value))) {}
  // Twelve digits, so that a last-bit difference between maths libraries stays out of results.
  // Infinity and NaN become null.
  Json(double value);
  Json(std::string_view value);
  Json(const char* value) : Json(std::string_view(value)) {}
  Json(const std::string& value) : Json(std::string_view(value)) {}
  Json(const JsonArray& array);
  Json(const JsonObject& object);
  template <class T>
  Json(const std::optional<T>& value) : Json(value ? Json(*value) : Json()) {}
  template <class T>
  Json(const std::vector<T>& items) {
    JsonArray array;
    for (const T& item : items) array.push(item);
    *this = array;
  }

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  template <class Integer>
  using Widest = std::conditional_t<std::is_signed_v<Integer>, long long, unsigned long long>;
  std::string text_;
};

struct JsonObject::Member {
  std::string_view name;
  Json value;
};

}  // namespace hashlab
