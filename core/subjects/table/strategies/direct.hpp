#pragma once

#include "subjects/table/algorithm/strategy.hpp"
#include "subjects/table/strategies/slot_array.hpp"

namespace hashlab {

// Slot k for key k. A typed formula may renumber the universe, as k − 1900 does, but is never reduced.
template <class Hashes, class Observer>
class Direct final : public SlotArray<Hashes, Observer> {
  using Base = SlotArray<Hashes, Observer>;
  using Base::hashes_, Base::observer_, Base::slots_, Base::write;

 public:
  using Base::Base;

  Outcome insert(KeyId key) override {
    const Slot slot = probe(key);
    if (slot == noSlot) return Outcome::Failed;
    if (slots_[slot] != noKey) return slots_[slot] == key ? Outcome::Present : Outcome::Failed;
    write(slot, key);
    observer_.note({"place", key, slot});
    return Outcome::Inserted;
  }

  Outcome search(KeyId key) override { return holds(probe(key), key) ? Outcome::Found : Outcome::Missing; }

  Outcome erase(KeyId key) override {
    const Slot slot = probe(key);
    if (!holds(slot, key)) return Outcome::Missing;
    write(slot, noKey);
    observer_.note({"remove", key, slot});
    return Outcome::Deleted;
  }

 private:
  [[nodiscard]] bool holds(Slot slot, KeyId key) const { return slot != noSlot && slots_[slot] == key; }

  Slot probe(KeyId key) {
    if (!hashes_.fits(key)) {
      observer_.note({"outside", key});
      return noSlot;
    }
    observer_.hashed(key);
    const Slot slot = hashes_.home(key);
    this->look(key, slot);
    return slot;
  }
};

inline Theory directTheory(Slot /*m*/, KeyId n, const Conventions& /*conventions*/) {
  const Estimate one{1, Basis::Exact};
  return {n > 0 ? std::optional(one) : std::nullopt, one, one};
}

constexpr Strategy directAddressing{.name = "direct",
                                    .hash = "k",
                                    .hashes = false,
                                    .placesInTurn = true,
                                    .theory = directTheory,
                                    .drill = {"8|10|12", "iiii|iiiiif|iiiiiidfm", "outside", "k|k - L", 1},
                                    .insights = "key-range long-keys miss twice-the-slots"};

}  // namespace hashlab
