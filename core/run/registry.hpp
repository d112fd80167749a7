#pragma once

#include "subjects/subject.hpp"

namespace hashlab {

// The first is the default.
const std::vector<Subject>& subjects();

}  // namespace hashlab
