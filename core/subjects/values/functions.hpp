#pragma once

#include "subjects/values/datum.hpp"

namespace hashlab::lesson {

// Fails unless a function has that name and takes so many arguments.
void checkCall(std::string_view name, std::size_t arguments);
// Any but `if`, which must not have all its arguments worked out.
Datum call(std::string_view name, const std::vector<Datum>& arguments);

}  // namespace hashlab::lesson
