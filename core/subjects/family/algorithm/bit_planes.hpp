#pragma once

#include "subjects/family/algorithm/pair_counts.hpp"

namespace hashlab {

// Counts collisions for a block of functions at once. Plane p of a key holds bit p of its slot under each
// function, so two keys differ under just those functions that have a 1 in the xor of some plane.
class BitPlanes {
 public:
  static constexpr std::size_t blockFunctions = 1'024;

  BitPlanes(std::size_t keys, std::uint32_t size);
  // Roughly the nanoseconds to compare two keys under a block.
  [[nodiscard]] std::size_t pairCost() const { return 4 + 2 * planes_; }
  [[nodiscard]] std::size_t functions() const { return functions_; }

  // Write a function's slots to `nextSlots`, then `keep` them.
  [[nodiscard]] std::span<std::uint32_t> nextSlots() { return {&recent_[functions_ % 32 * stride_], keys_}; }
  void keep();
  // Counts the pairs of one more key, and returns how many. The block is empty again after the last key.
  std::size_t countRow(PairCounts& counts);

 private:
  static constexpr std::size_t planeWords = blockFunctions / 32;

  void transposeRecent(std::size_t word);
  void compareRow(std::uint32_t* counts) const;

  std::size_t keys_;
  std::size_t stride_;  // the keys, rounded up to whole vectors
  std::size_t planes_ = 1;
  std::size_t functions_ = 0;
  std::size_t row_ = 0;
  std::vector<std::uint32_t> recent_;  // the slots of up to 32 functions
  std::vector<std::uint32_t> bits_;    // by key, then plane, then function
};

}  // namespace hashlab
