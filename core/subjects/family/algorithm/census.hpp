#pragma once

#include "subjects/family/algorithm/bit_planes.hpp"
#include "subjects/family/algorithm/family.hpp"
#include "subjects/family/algorithm/pair_counts.hpp"

namespace hashlab {

// Tries every function of a family on every pair of keys, a slice at a time.
class Census {
 public:
  // Fails on `params` if the family is past the limits on work.
  explicit Census(const Family& family);

  void advance();
  [[nodiscard]] bool finished() const { return next_ == family_.count() && planes_.functions() == 0; }
  [[nodiscard]] double progress() const { return static_cast<double>(next_) / family_.count(); }
  // Complete only once finished.
  [[nodiscard]] const PairCounts& counts() const { return counts_; }
  [[nodiscard]] std::uint32_t highestSlot() const { return highestSlot_; }

 private:
  // Both return roughly the nanoseconds that they took.
  std::size_t takeFunction();
  std::size_t countRow();

  const Family& family_;
  PairCounts counts_;
  BitPlanes planes_;
  std::int64_t planeCost_;  // for one function
  std::int64_t headStart_;  // that buckets get after each block; negative if they cannot be expected to win
  std::int64_t lead_;       // of buckets over planes. They are used while it lasts
  std::uint32_t next_ = 0;
  std::uint32_t highestSlot_ = 0;
};

// Finds the functions under which one pair collides, a slice at a time, up to the limit of that list.
class CollisionSearch {
 public:
  // Knowing the number of `collisions` lets the search end at the last one.
  CollisionSearch(const Family& family, KeyPair pair, std::uint32_t collisions);

  void advance();
  [[nodiscard]] bool finished() const { return functions_.size() == wanted_ || next_ == family_.count(); }
  [[nodiscard]] double progress() const {
    return finished() ? 1 : static_cast<double>(next_) / family_.count();
  }
  [[nodiscard]] KeyPair pair() const { return pair_; }
  [[nodiscard]] const std::vector<std::uint32_t>& functions() const { return functions_; }

 private:
  const Family& family_;
  KeyPair pair_;
  std::size_t wanted_;
  std::uint32_t next_ = 0;
  std::vector<std::uint32_t> functions_;
};

// The most collisions that one pair may have in a universal family: ⌊|H|/m⌋.
inline std::uint32_t allowedCollisions(std::uint32_t count, std::uint32_t size) { return count / size; }

[[nodiscard]] bool isWithinWorkLimits(std::uint64_t count, std::uint64_t keys);

}  // namespace hashlab
