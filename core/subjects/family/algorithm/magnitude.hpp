#pragma once

#include <vector>

#include "base/json.hpp"
#include "numbers/number.hpp"

namespace hashlab {

// The product of positive whole numbers, however large: exact below 10^15, and then such as "4.6·10^18".
Json sizeOf(const std::vector<Number>& factors);

// The product, if it is at most `limit`.
std::optional<std::uint32_t> productUpTo(const std::vector<Number>& factors, std::uint32_t limit);

}  // namespace hashlab
