#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hashlab {

// As much of a question as it takes to read and grade an answer.
struct AnswerKey {
  std::string_view kind;
  std::vector<std::string_view> choices;
  std::vector<std::string_view> answers;
  // The wrong answers that have an explanation.
  std::vector<std::string_view> mistakes;

  // Typed text as a question spells it, if it is a possible answer. `table` is that of a "table-slot".
  [[nodiscard]] std::optional<std::string> read(std::string_view typed, std::string_view table) const;
  // The same for what was picked in the picture or among the choices, which is spelled already.
  [[nodiscard]] std::optional<std::string> pick(std::string_view picked) const;
  [[nodiscard]] bool isRight(std::string_view given) const;
  [[nodiscard]] std::optional<std::size_t> mistakeOf(std::string_view given) const;

 private:
  [[nodiscard]] bool isNumeric() const { return kind != "key" && kind != "choice"; }
};

}  // namespace hashlab
