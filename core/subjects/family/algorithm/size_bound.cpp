#include "subjects/family/algorithm/size_bound.hpp"

#include <algorithm>

namespace hashlab {
namespace {

std::uint32_t floorLog(std::uint64_t number, std::uint32_t base) {
  std::uint32_t exponent = 0;
  for (; number >= base; number /= base) ++exponent;
  return exponent;
}

}  // namespace

std::uint32_t lectureRounds(std::uint64_t keys, std::uint32_t size) { return floorLog(keys / 2, size); }

std::uint32_t sharpRounds(std::uint64_t keys, std::uint32_t size) { return floorLog(keys - 1, size); }

ShrinkingRound shrink(const Family& family, std::uint32_t function, std::span<const std::size_t> survivors) {
  ShrinkingRound round;
  auto& buckets = round.buckets;
  for (const std::size_t key : survivors) {
    const std::uint32_t slot = family.value(function, key);
    auto bucket = std::partition_point(buckets.begin(), buckets.end(),
                                       [&](const auto& other) { return other.slot < slot; });
    if (bucket == buckets.end() || bucket->slot != slot) bucket = buckets.insert(bucket, {slot, {}});
    bucket->keys.push_back(key);
  }
  for (std::size_t index = 0; index < buckets.size(); ++index) {
    if (buckets[index].keys.size() > buckets[round.kept].keys.size()) round.kept = index;
  }
  return round;
}

}  // namespace hashlab
