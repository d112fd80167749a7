#pragma once

#include "subjects/values/datum.hpp"

namespace hashlab::lesson {

// One of + - * / ^ mod. On a list it goes item by item.
Datum calculate(std::string_view sign, const Datum& left, const Datum& right);
// One of = != < <= > >= in. Nothing is less or greater than `none`.
bool holds(std::string_view sign, const Datum& left, const Datum& right);

}  // namespace hashlab::lesson
