#pragma once

#include <cstdint>
#include <vector>

#include "base/json.hpp"

namespace hashlab {

// How keys with these slots fill a table, beside what a truly random function would give: the members from
// `values` to `sizes` in docs/reference/functions.md. Time and memory depend on the keys, not on `size`.
JsonObject describeSpread(const std::vector<std::uint64_t>& slots, std::uint64_t size);

}  // namespace hashlab
