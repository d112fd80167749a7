#pragma once

#include "subjects/values/datum.hpp"

namespace hashlab::lesson {

struct Expression {
  enum class Kind : std::uint8_t {
    Constant,
    Name,
    Call,
    List,
    Member,
    Index,
    Slice,
    Arithmetic,
    Comparison,
    Logic
  };

  Kind kind;
  // The name, or the operator in its plain spelling.
  std::string_view word = {};
  std::vector<Expression> operands = {};
  Datum constant = {};
};

// It points into `formula`.
Expression parse(std::string_view formula);

}  // namespace hashlab::lesson
