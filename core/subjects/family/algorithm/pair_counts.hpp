#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace hashlab {

// Two places in a universe.
struct KeyPair {
  std::size_t x = 0;
  std::size_t y = 0;
};

// δ(x, y, H) for every pair of at least two keys, as functions are added to H.
class PairCounts {
 public:
  explicit PairCounts(std::size_t keys);
  static std::uint64_t pairsAmong(std::uint64_t keys) { return keys * (keys - 1) / 2; }

  // One function, given by its slot for each key. Returns the pairs that it had to look at.
  std::size_t add(std::span<const std::uint32_t> slots);
  // The counts of (x, x + 1), (x, x + 2), ..., for those who add many functions at once.
  [[nodiscard]] std::uint32_t* row(std::size_t x) { return counts_.data() + x * (2 * keys_ - x - 1) / 2; }
  // Joins a family on the same keys, or takes away one that is part of this.
  void join(const PairCounts& other);
  void remove(const PairCounts& part);

  // Of two different keys, in either order.
  [[nodiscard]] std::uint32_t at(KeyPair pair) const;
  // The first pair, in the order of the universe, that collides most often.
  [[nodiscard]] KeyPair worst() const;
  [[nodiscard]] std::size_t pairsAbove(std::uint32_t collisions) const;

 private:
  std::size_t keys_;
  std::vector<std::uint32_t> counts_;  // (0, 1), (0, 2), ..., (1, 2), ...
  std::vector<std::uint32_t> chains_;  // room for `add`: a link for each key, then a power of two of buckets
};

}  // namespace hashlab
