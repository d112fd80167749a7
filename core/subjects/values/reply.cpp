#include "subjects/values/reply.hpp"

#include "base/fixes.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "subjects/values/operators.hpp"
#include "subjects/values/reading.hpp"
#include "subjects/values/showing.hpp"

namespace hashlab::lesson {
namespace {

// The digits of "12,000" or "1 000 000". Empty for anything that is not in groups of three.
std::string ungrouped(std::string_view text) {
  const std::size_t first = text.find_first_of(",. ");
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  if (first == start || first > start + 3 || text[start] == '0' || (text.size() - first) % 4 != 0) return "";
  std::string digits(text.substr(0, first));
  for (std::size_t mark = first; mark < text.size(); mark += 4) {
    if (text[mark] != text[first] || !isDigits(text.substr(mark + 1, 3))) return "";
    digits += text.substr(mark + 1, 3);
  }
  return digits;
}

std::string asPlainNumeral(std::string_view text) {
  std::string plain = replacedAll(text, ",", ".");
  if (plain.starts_with('.')) plain.insert(0, "0");
  const std::size_t bar = plain.find('/');
  if (bar == std::string::npos) return plain;
  const std::string_view whole = plain;
  return std::string(trim(whole.substr(0, bar))).append("/").append(trim(whole.substr(bar + 1)));
}

bool isPercentage(const Datum& value) { return value.style() == Datum::Style::Percent; }

bool isCloseEnough(const Datum& given, const Datum& answer, const Datum& within) {
  if (compare(given, answer) == 0) return true;
  if (!given.isNumeric() || !answer.isNumeric()) return false;
  const Number& right = answer.number();
  if (answer.style() == Datum::Style::Measured && given.number() == rounded(right, significantPlaces(right)))
    return true;
  const bool isInPoints = isPercentage(answer) && !isPercentage(within) && !(within.number() < 1);
  const Datum distance = Datum::ofNumber((given.number() - right).abs(), answer.style());
  return holds("<=", distance, isInPoints ? asPercentage(within) : within);
}

}  // namespace

Reply::Reply(std::string_view text) {
  text = trim(text);
  if (text.size() <= limits::formulaLength) {
    const bool hasPercentSign = text.ends_with('%');
    std::string number = replacedAll(trim(text.substr(0, text.size() - (hasPercentSign ? 1 : 0))), "−", "-");
    if (number.starts_with('+')) number.erase(0, 1);
    for (const std::string& spelling : {asPlainNumeral(number), ungrouped(number)}) {
      if (const auto read = readNumeral(spelling))
        readings_.push_back(hasPercentSign ? asPercentage(*read) : *read);
    }
  }
  if (readings_.empty()) readings_.push_back(Datum::ofText(std::string(text)));
}

std::string_view Reply::grade(const Datum& answer, const Datum& within) {
  const std::vector<Datum> answers = answer.isList() ? answer.items() : std::vector{answer};
  if (!answers.empty() && isPercentage(answers[0]) && value().isNumeric() && !isPercentage(value())) {
    readings_.push_back(asPercentage(value()));
    if (1 < value().number()) std::swap(readings_.front(), readings_.back());
  }
  bool wantsNumber = !answers.empty();
  for (const Datum& right : answers) {
    wantsNumber = wantsNumber && right.isNumeric();
    for (Datum& reading : readings_) {
      if (!isCloseEnough(reading, right, within)) continue;
      std::swap(reading, readings_.front());
      return "right";
    }
  }
  return wantsNumber && !value().isNumeric() ? "unreadable" : "wrong";
}

}  // namespace hashlab::lesson
