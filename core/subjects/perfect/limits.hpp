#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::size_t perfectKeys = 2'000'000;
constexpr std::uint32_t perfectCells = 16'777'216;
constexpr std::uint32_t perfectTries = 100;
constexpr std::int64_t perfectKnob = 100;
constexpr std::size_t perfectFixed = 200;
constexpr std::size_t perfectLookups = 1'000;
constexpr std::uint32_t perfectSeeds = 100'000;
constexpr std::uint64_t perfectSeedWork = 500'000'000;
constexpr std::uint32_t perfectDrawnKeys = 64;
constexpr std::uint32_t perfectDrawnBuckets = 128;
constexpr std::uint32_t perfectDrawnCells = 400;

}  // namespace hashlab::limits
