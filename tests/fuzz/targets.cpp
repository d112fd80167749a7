#include "targets.hpp"

#include <array>
#include <stdexcept>

#include "base/text.hpp"
#include "json_value.hpp"

namespace hashlab::fuzz {
namespace {

// JavaScript hands the core nothing but well-formed UTF-8.
std::string asTyped(std::string_view input) {
  constexpr char32_t firstPicture = U'␀';
  std::string text;
  for (std::size_t offset = 0; offset < input.size();) {
    const CodePoint character = decodeAt(input, offset);
    if (character.value >= firstPicture && character.value < firstPicture + U' ') {
      text += static_cast<char>(character.value - firstPicture);
    } else if (test::isWellFormed(character)) {
      text += input.substr(offset, character.bytes);
    }
    offset += character.bytes;
  }
  return text;
}

}  // namespace

void Target::run(std::string_view input) const { check(asTyped(input)); }

std::span<const Target> targets() {
  static constexpr std::array<Target, 6> all{{{"formula", checkFormula},
                                              {"keys", checkKeys},
                                              {"operations", checkOperations},
                                              {"parameters", checkParameters},
                                              {"key-file", checkKeyFile},
                                              {"scenario", checkScenario}}};
  return all;
}

void require(bool holds, std::string_view claim, std::string_view detail) {
  if (!holds) throw std::logic_error("Untrue: " + std::string(claim) + ". " + std::string(detail));
}

void checkRefusal(const Notice& notice, std::string_view fieldText) {
  require(notice.code.starts_with("error."), "a refusal is an error", notice.code);
  require(notice.position.value_or(0) <= utf16Length(fieldText), "a refusal points into its field",
          notice.code);
  test::Value::read(Json(notice.toJson()).text());
}

}  // namespace hashlab::fuzz
