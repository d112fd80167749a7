#pragma once

#include <vector>

#include "base/notice.hpp"
#include "subjects/table/algorithm/table.hpp"

namespace hashlab {

struct Load {
  double value;
  // value · size, rounded from the decimal digits as typed, a half upwards.
  KeyId keyCount;
};

// A list of at least one decimal number, in the order given.
std::vector<Load> readLoads(const Source& source, Slot size);

}  // namespace hashlab
