#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::size_t familyTableBytes = 1'000'000;
constexpr std::int64_t familySlotNames = 1'000;
constexpr int familyPresetTerms = 16;
constexpr std::int64_t independenceKeys = 32;
constexpr std::int64_t independenceValues = 8'000'000;
constexpr std::int64_t independenceReads = 4'000'000'000;
constexpr std::uint32_t familySamples = 1'000'000;
constexpr std::int64_t sampledKeys = 128;
constexpr std::uint32_t sampledExactly = 2'000'000;
constexpr std::size_t familyParameterBytes = 2'000;
constexpr std::size_t familyKeys = 2'048;
constexpr std::uint32_t familySlots = 4'294'967'295;
constexpr std::uint32_t familyFunctions = 100'000'000;
constexpr std::uint64_t familyEvaluations = 2'500'000'000;
constexpr std::uint64_t familyComparisons = 1'000'000'000'000;
constexpr std::size_t familyListedFunctions = 10'000;
constexpr std::size_t familyWindowKeys = 64;
constexpr std::size_t familyOverviewBlocks = 100;
constexpr std::size_t familyWindowFunctions = 500;
constexpr std::size_t familyWindowValues = 8'192;
constexpr std::uint32_t familyGridModulus = 2'048;
constexpr std::uint32_t familyGridWindow = 48;
constexpr std::uint32_t familyGridLabels = 13;
constexpr std::int64_t familyBars = 60;

}  // namespace hashlab::limits
