#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::size_t functionKeys = 100'000;
constexpr std::int64_t functionSlots = 4'294'967'296;
constexpr std::size_t badKeys = 1'000;
constexpr std::size_t badKeyScan = 200'000;
constexpr std::size_t circleKeys = 200;
constexpr std::size_t workedParts = 64;

}  // namespace hashlab::limits
