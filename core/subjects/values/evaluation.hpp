#pragma once

#include "subjects/values/datum.hpp"

namespace hashlab::lesson {

// The names that a formula can use: the members of `subject`, and then those of the scopes round it.
struct Scope {
  const Datum& subject;
  const Scope* outer = nullptr;
  // In a filter, where `subject` is an item, the members that any item has.
  const std::vector<std::string>* members = nullptr;
};

// Throws InputError, ArithmeticError or effort::Exhausted.
Datum evaluate(std::string_view formula, const Scope& scope);

}  // namespace hashlab::lesson
