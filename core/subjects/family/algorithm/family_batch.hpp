#pragma once

#include "formula/batch.hpp"
#include "keys/key.hpp"
#include "subjects/family/algorithm/parameters.hpp"

namespace hashlab {

// Feeds a family's keys and parameters to a Batch: one function on all keys, or one key under many functions.
// Both ways return the first place whose value was not a slot and had to be reduced.
class FamilyBatch {
 public:
  static constexpr std::size_t mostFunctions = 256;

  // The keys and the space must outlive this.
  FamilyBatch(const Tree& program, const std::vector<Key>& keys, const ParameterSpace& space,
              std::uint32_t size);
  [[nodiscard]] bool usable() const { return byKey_.usable(); }
  [[nodiscard]] std::size_t cost() const { return byKey_.cost(); }

  std::optional<std::size_t> ofFunction(std::uint32_t function, std::span<std::uint32_t> slots);
  // For at most `mostFunctions` functions from `first` on.
  std::optional<std::size_t> ofKey(std::size_t key, std::uint32_t first, std::span<std::uint32_t> slots);

 private:
  const std::vector<Key>& keys_;
  const ParameterSpace& space_;
  std::uint32_t size_;
  std::vector<std::optional<Range>> ranges_;
  Batch byKey_;
  Batch byFunction_;
  // Whose parameters each batch holds.
  std::optional<std::uint32_t> function_;
  std::optional<std::uint32_t> first_;
};

}  // namespace hashlab
