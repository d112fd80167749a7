#include "subjects/family/algorithm/pair_counts.hpp"

namespace hashlab {

// Chains the keys by slot, from the last key back, so that each meets the later keys of its bucket.
std::size_t PairCounts::add(std::span<const std::uint32_t> slots) {
  const std::size_t buckets = chains_.size() - keys_;
  std::uint32_t* const next = chains_.data();
  std::uint32_t* const heads = next + keys_;
  __builtin_memset(heads, 0, buckets * sizeof *heads);  // key 0 comes last, so it can mark a chain's end
  std::size_t met = 0;
  for (std::size_t x = keys_; x-- > 0;) {
    std::uint32_t* const counts = row(x);
    const std::uint32_t slot = slots[x];
    std::uint32_t& head = heads[slot & (buckets - 1)];
    for (std::uint32_t y = head; y != 0; y = next[y], ++met) counts[y - x - 1] += slots[y] == slot ? 1 : 0;
    next[x] = head;
    head = static_cast<std::uint32_t>(x);
  }
  return met;
}

}  // namespace hashlab
