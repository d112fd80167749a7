#pragma once

#include <unordered_map>
#include <vector>

#include "subjects/function/algorithm/studied_function.hpp"

namespace hashlab {

// Looks for `wanted` integers that share a slot: multiples of a stride that the method suggests; then 0, 1,
// 2, … until a slot is full; then multiples of the formula's moduli and of powers of two. Each key is tried
// on the function itself, so a wrong guess costs only time.
class BadKeySearch {
 public:
  BadKeySearch(const StudiedFunction& function, std::size_t wanted);

  // Tries one key. True once finished.
  bool step();
  // In rising order, below 2^127 − 1. The largest set met, if the search failed.
  [[nodiscard]] const std::vector<Number>& keys() const { return best_; }
  [[nodiscard]] bool found() const { return best_.size() == wanted_; }
  [[nodiscard]] std::uint64_t slot() const { return bestSlot_; }
  [[nodiscard]] std::size_t tried() const { return tried_; }

 private:
  void addStride(const Number& stride);
  void addDenominatorsOf(Number ratio);
  [[nodiscard]] std::optional<std::uint64_t> slotOf(const Number& key);
  void followStride();
  void scan();

  const StudiedFunction& function_;
  std::size_t wanted_;
  std::size_t tried_ = 0;
  std::vector<Number> best_;
  std::uint64_t bestSlot_ = 0;

  std::vector<Number> strides_;
  std::size_t stridesBeforeScan_ = 0;
  std::size_t stride_ = 0;
  std::vector<Number> run_;
  std::uint64_t runSlot_ = 0;

  std::vector<std::uint64_t> scanned_;  // each key's slot
  std::unordered_map<std::uint64_t, std::uint64_t> loads_;
};

}  // namespace hashlab
