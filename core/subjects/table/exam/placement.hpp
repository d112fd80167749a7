#pragma once

#include <span>
#include <string>

#include "subjects/table/algorithm/table.hpp"

namespace hashlab {

// A table as a student fills it in. A tombstone stays with the key that left it.
struct Placement {
  Placement(Slot slotCount, KeyId keyCount) : slots(slotCount), buried(keyCount) {}

  // noSlot for a key that is not there.
  [[nodiscard]] Slot slotOf(KeyId key) const;
  // noKey for an empty slot, and for no slot.
  [[nodiscard]] KeyId firstIn(Slot slot) const;
  [[nodiscard]] bool precedes(KeyId left, KeyId right) const;
  [[nodiscard]] std::vector<Cell> cells() const;
  // With the contents of these cells. A tombstone stays with the key that had its slot.
  [[nodiscard]] Placement turnedInto(const std::vector<Cell>& next) const;
  void remove(KeyId key);

  // The first of `order`, before `key`, that shares its chain in both tables but on the other side of it.
  [[nodiscard]] KeyId firstCrossed(const Placement& other, KeyId key, std::span<const KeyId> order) const;
  // The key has the same place in both, as far as it and the keys before it in `order` decide.
  [[nodiscard]] bool agreesWith(const Placement& other, KeyId key, std::span<const KeyId> order) const;

  // Equal for two tables of one size only if they are.
  [[nodiscard]] std::string spelling() const;

  std::vector<std::vector<KeyId>> slots;
  // By key: its slot holds its tombstone.
  std::vector<std::uint8_t> buried;
};

}  // namespace hashlab
