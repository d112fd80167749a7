#pragma once

#include "subjects/family/algorithm/family.hpp"

namespace hashlab {

// The lectures' t = ⌊(log₂|U| − 1)/log₂ m⌋, which is the largest t with 2·m^t ≤ |U|. Needs m ≥ 2.
std::uint32_t lectureRounds(std::uint64_t keys, std::uint32_t size);
// The largest t with m^t < |U|: keys are whole, so more than one survivor means two. Needs m ≥ 2.
std::uint32_t sharpRounds(std::uint64_t keys, std::uint32_t size);

// One function's buckets of the keys that have survived so far.
struct ShrinkingRound {
  struct Bucket {
    std::uint32_t slot;
    std::vector<std::size_t> keys;
  };

  std::vector<Bucket> buckets;  // those with keys, by slot
  std::size_t kept = 0;         // the first of the largest
};

ShrinkingRound shrink(const Family& family, std::uint32_t function, std::span<const std::size_t> survivors);

}  // namespace hashlab
