#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::size_t queueKeys = 4'096;
constexpr std::size_t queueOperations = 10'000;
constexpr std::int64_t exploredRank = 5;

}  // namespace hashlab::limits
