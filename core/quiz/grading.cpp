#include "quiz/grading.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace hashlab {
namespace {

std::optional<std::size_t> placeIn(const std::vector<std::string_view>& list, std::string_view item) {
  const auto found = std::find(list.begin(), list.end(), item);
  return found == list.end() ? std::nullopt : std::optional<std::size_t>(found - list.begin());
}

// Without leading zeros, and of any length.
std::optional<std::string> plainInteger(std::string_view text) {
  const bool isNegative = text.starts_with('-');
  text.remove_prefix(isNegative ? 1 : 0);
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  text.remove_prefix(std::min(text.find_first_not_of('0'), text.size()));
  return text.empty() ? "0" : (isNegative ? "-" : "") + std::string(text);
}

}  // namespace

std::optional<std::string> AnswerKey::read(std::string_view typed, std::string_view table) const {
  constexpr std::string_view minus = "−";
  std::string text(trim(typed));
  if (const std::size_t sign = text.find(minus); sign != std::string::npos)
    text.replace(sign, minus.size(), "-");
  std::optional<std::string> number = plainInteger(text);
  if (number && kind == "table-slot") return 'T' + std::string(table) + '[' + *number + ']';
  if (isNumeric()) return number;
  for (const std::string& spelling : {text, number.value_or(text), '"' + text + '"'}) {
    if (placeIn(choices, spelling)) return spelling;
  }
  return std::nullopt;
}

std::optional<std::string> AnswerKey::pick(std::string_view picked) const {
  return isNumeric() || placeIn(choices, picked) ? std::optional<std::string>(picked) : std::nullopt;
}

bool AnswerKey::isRight(std::string_view given) const { return placeIn(answers, given).has_value(); }

std::optional<std::size_t> AnswerKey::mistakeOf(std::string_view given) const {
  return placeIn(mistakes, given);
}

}  // namespace hashlab
