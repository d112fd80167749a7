#pragma once

#include "subjects/chart/algorithm/drawn_function.hpp"
#include "subjects/chart/algorithm/ideal_keys.hpp"

namespace hashlab {

// Purposes of a trial's streams, beyond any that a key count takes.
enum class TrialStream : std::uint8_t { Hash, SecondHash, Keys, Victims };
inline Random streamOf(std::uint64_t trialSeed, TrialStream purpose) {
  return Random::stream(trialSeed, (std::uint64_t{1} << 40U) + static_cast<std::uint64_t>(purpose));
}

// The keys of one trial as real numbers under a real function.
class HashedKeys {
 public:
  // `size` is that of one table. The design and the strategy must outlive this.
  HashedKeys(const Design& design, const Strategy& strategy, Slot size, std::uint64_t trialSeed);

  // Only a list comes to an end.
  [[nodiscard]] bool has(std::uint64_t index) const {
    return design_.keys != KeyKind::List || index < design_.list.size();
  }
  [[nodiscard]] HashValues at(std::uint64_t index) const;
  // The time that one key takes, and that drawing the functions took, in probes' worth.
  [[nodiscard]] std::uint64_t keyCost() const { return design_.formula ? 600 : 20 + 4 * design_.degree; }
  [[nodiscard]] std::uint64_t drawingCost() const { return 2 * first_.numbersDrawn(); }

 private:
  [[nodiscard]] std::uint64_t word(std::uint64_t index) const;
  [[nodiscard]] HashValues drawn(std::uint64_t key) const;
  [[nodiscard]] HashValues typed(std::uint64_t index) const;

  const Design& design_;
  const Strategy& strategy_;
  Slot size_;
  std::uint64_t keySeed_;
  DrawnFunction first_;
  DrawnFunction second_;
};

}  // namespace hashlab
