#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::size_t exerciseTries = 5'000;

}  // namespace hashlab::limits
