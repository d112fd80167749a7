#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::size_t fileKeys = 2'000'000;
constexpr std::size_t fileColumns = 200;

}  // namespace hashlab::limits
