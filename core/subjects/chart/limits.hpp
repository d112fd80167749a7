#pragma once

#include "base/limits.hpp"

namespace hashlab::limits {

constexpr std::uint32_t chartSlots = 16'777'216;
constexpr std::uint32_t chartKeys = 33'554'432;
constexpr std::uint32_t chartLoad = 100;
constexpr std::size_t chartLoads = 200;
constexpr std::uint32_t chartTrials = 1'000'000;
constexpr std::uint64_t chartSizeTimesTrials = 500'000'000;
constexpr std::uint64_t chartWork = 50'000'000'000;
constexpr std::uint64_t chartTableProbes = 2'000'000'000;
constexpr std::size_t chartListedKeys = 1'000'000;
constexpr std::int64_t chartStride = 4'294'967'296;
constexpr std::int64_t chartDegree = 32;
constexpr std::int64_t chartLine = 4'096;
constexpr std::size_t chartDistribution = 32;

}  // namespace hashlab::limits
