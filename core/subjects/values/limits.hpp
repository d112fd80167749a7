#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::size_t lessonFacts = 2'000'000;
constexpr std::size_t lessonFormulas = 1'000;
constexpr std::uint64_t lessonEffort = 6'000'000'000;
constexpr std::size_t lessonShownItems = 10'000;
constexpr std::int64_t lessonPlaces = 100;

}  // namespace hashlab::limits
