#include "front_door.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "run/run.hpp"

namespace hashlab::test {
namespace {

std::string jsonOf(const Fields& fields) {
  Run run(fields.scenario());
  while (!run.advance()) {
  }
  return run.result().text();
}

Value listOf(const InputError& error) { return list({Value::read(Json(error.notice().toJson()).text())}); }

std::string drawnCell(const Value& cell) {
  if (cell.isList()) return "[" + cell.text() + "]";
  if (cell.isNull()) return "_";
  return cell.has("deleted") ? "†" : cell.string();
}

}  // namespace

Fields::Fields(std::initializer_list<Field> fields) {
  for (const auto& [name, text, value, number] : fields)
    sources_.push_back({name, text ? text : (value ? *value : Value(number)).text()});
}

Fields Fields::of(const Value& object) {
  Fields fields;
  for (const std::string& name : object.names()) fields.sources_.push_back({name, object[name].text()});
  return fields;
}

Fields::Fields(const Fields& other) = default;
Fields::~Fields() = default;

Fields Fields::with(const Fields& more) const {
  Fields both = *this;
  for (const Source& source : more.sources_) {
    std::erase_if(both.sources_, [&](const Source& old) { return old.field == source.field; });
    both.sources_.push_back(source);
  }
  return both;
}

Scenario Fields::scenario() const {
  Scenario scenario;
  for (const Source& source : sources_) scenario.set(source);
  return scenario;
}

std::string Fields::text() const {
  std::string text;
  for (const Source& source : sources_) text += source.field + "=" + source.text.substr(0, 200) + " & ";
  return text;
}

Value run(const Fields& fields, const Fields& more) {
  try {
    return Value::read(jsonOf(fields.with(more)));
  } catch (const InputError& error) {
    throw std::logic_error(fields.with(more).text() + "refused: " + Json(error.notice().toJson()).text());
  }
}

bool Notices::operator==(std::string_view lines) const {
  const auto take = [&](const std::string& start) {
    if (!lines.starts_with(start)) return false;
    lines.remove_prefix(start.size());
    return true;
  };
  for (const Value& notice : list) {
    const std::string position = notice.has("position") ? "@" + notice["position"].text() : "";
    if (&notice != list.begin() && !take(" | ")) return false;
    if (!take(notice["field"].string() + position + " " + notice["code"].string())) return false;
    std::vector<std::string> names = notice["args"].names();
    std::sort(names.begin(), names.end());
    for (const std::string& name : names) {
      if (take(" " + name + "=") && !take("*") && !take(notice["args"][name].text())) return false;
    }
  }
  return lines.empty();
}

Notices refusalOf(const Fields& fields, const Fields& more) {
  try {
    jsonOf(fields.with(more));
    return {list({})};
  } catch (const InputError& error) {
    return {listOf(error)};
  }
}

Notices warningsOf(const Value& result) { return {result["warnings"]}; }

Value noticesOf(const Fields& fields) {
  try {
    return Value::read(jsonOf(fields))["warnings"];
  } catch (const InputError& error) {
    return listOf(error);
  }
}

Value drawn(const Value& result) {
  std::vector<std::string> parts;
  for (const Value& table : result["tables"]) {
    if (!parts.empty()) parts.emplace_back("/");
    for (const Value& cell : table) parts.push_back(drawnCell(cell));
  }
  return join(parts, " ");
}

Value list(std::initializer_list<Value> items) { return std::vector<Value>(items); }

doctest::Approx within(double distance, double value) {
  // Approx allows epsilon · (scale + the larger magnitude), so a vast scale leaves a plain distance.
  constexpr double scale = 1e100;
  return doctest::Approx(value).scale(scale).epsilon(distance / scale);
}

std::vector<std::string> wordsOf(std::string_view text) {
  const std::vector<std::string_view> words = splitList(text);
  return {words.begin(), words.end()};
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string whole(count == 0 ? "" : text);
  while (whole.size() < text.size() * count) whole += whole;
  return whole.substr(0, text.size() * count);
}

std::vector<int> range(int from, int to) {
  std::vector<int> numbers;
  for (int number = from; number <= to; ++number) numbers.push_back(number);
  return numbers;
}

double fractionOf(const Value& text) {
  const std::size_t bar = text.string().find('/');
  return std::stod(text.string()) / (bar == std::string::npos ? 1 : std::stod(text.string().substr(bar + 1)));
}

doctest::String toString(const Value& value) { return value.json().substr(0, 2'000).c_str(); }
doctest::String toString(const Fields& fields) { return fields.text().c_str(); }
doctest::String toString(const Notices& notices) { return toString(notices.list); }

}  // namespace hashlab::test
