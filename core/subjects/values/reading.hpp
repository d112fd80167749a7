#pragma once

#include "subjects/values/datum.hpp"

// From text to values.
namespace hashlab::lesson {

// "12", "-3", "12/7" or "0.75".
std::optional<Datum> readNumeral(std::string_view text);
// A number that shows as it is written if the text spells one, and else text.
Datum readString(std::string text);
// So many hundredths.
Datum asPercentage(const Datum& number);
// To twelve digits, as in results.
Datum measured(double value);
// Fails unless it is a JSON object within the limits.
Datum readFacts(const Source& facts);

}  // namespace hashlab::lesson
