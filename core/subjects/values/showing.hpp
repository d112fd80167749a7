#pragma once

#include "subjects/values/datum.hpp"

// From values to the result.
namespace hashlab::lesson {

// A half goes away from zero.
Number rounded(const Number& number, std::size_t places);
// For three significant digits, or all the whole ones. Fewer if they give the number exactly.
std::size_t significantPlaces(const Number& number);
// `{kind, text}` or `{kind, items}`. Fails on an object.
Json show(const Datum& value);

}  // namespace hashlab::lesson
