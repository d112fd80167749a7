#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::uint32_t tableSlots = 65'536;
constexpr std::size_t tableOperations = 20'000;
constexpr std::size_t traceSteps = 500'000;
constexpr std::size_t traceBytes = 64'000'000;
constexpr std::size_t workedSteps = 20'000;
constexpr std::uint32_t cuckooRounds = 100'000;
constexpr std::uint32_t rehashDraws = 50;
constexpr std::uint64_t rebuildProbes = 4'000'000;
constexpr std::uint64_t meanProbes = 40'000'000;
constexpr std::uint64_t passingMeanProbes = 300'000;
constexpr std::uint64_t lostKeyProbes = 2'000'000;
constexpr std::size_t analysedKeys = 500;
constexpr std::uint64_t orderSteps = 3'000'000;
constexpr std::size_t exerciseKeys = 16;
constexpr std::size_t exerciseProbes = 6;
constexpr std::uint32_t markedSlots = 100;
constexpr std::size_t markedOperations = 24;
constexpr std::size_t markingStories = 1'000;

}  // namespace hashlab::limits
