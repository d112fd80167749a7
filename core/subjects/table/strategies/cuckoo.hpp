#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

#include "subjects/table/algorithm/strategy.hpp"
#include "subjects/table/strategies/slot_array.hpp"

namespace hashlab {

// Two tables of m slots in one array: a key is in slot h₁ or in slot m + h₂. With one table, it is in slot
// h₁ or h₂ of that.
template <class Hashes, class Observer>
class Cuckoo final : public SlotArray<Hashes, Observer> {
  using Base = SlotArray<Hashes, Observer>;
  using Base::hashes_, Base::observer_, Base::slots_, Base::write;

 public:
  Cuckoo(Slot size, const Conventions& conventions, const Hashes& hashes, Observer& observer)
      : Base(conventions.isOneTable ? size : 2 * size, conventions, hashes, observer),
        secondStart_(conventions.isOneTable ? 0 : size),
        swaps_(2 * (conventions.maxLoop > 0 ? conventions.maxLoop : 4 * std::bit_width(size))) {}

  Outcome insert(KeyId key) override {
    KeyId homeless = noKey;
    const Outcome outcome = beginInsert(key, homeless);
    if (homeless != noKey) undoInsert(homeless);
    return outcome;
  }

  Outcome beginInsert(KeyId key, KeyId& homeless) override {
    if (find(key) != noSlot) return Outcome::Present;
    // The new key is itself evicted once for each cycle that the walk runs into.
    std::size_t cycles = 0;
    KeyId carried = key;
    Slot slot = noSlot;
    for (std::uint32_t swap = 0; swap < swaps_; ++swap) {
      slot = otherSlot(carried, slot);
      const KeyId resident = write(slot, carried);
      const char* eviction = resident == key ? "evict-new" : "evict";
      const char* nesting = swap == 0 ? "nest-at-once" : "nest";
      observer_.probe({resident == noKey ? nesting : eviction, carried, slot, resident, swap});
      if (resident == noKey) {
        if (swap > 0) observer_.note({cycles == 0 ? "path" : "cycle", key, noSlot, noKey, swap});
        return Outcome::Inserted;
      }
      if (resident == key) ++cycles;
      carried = resident;
    }
    homeless = carried;
    lastSlot_ = slot;
    if constexpr (Observer::narrates) {
      constexpr std::array facts{"too-long", "too-long-cycle", "loop"};
      observer_.note({facts[cyclesInAll(key, homeless, cycles)], homeless, noSlot, key, swaps_ / 2});
    }
    return Outcome::Failed;
  }

  // A key was evicted from one of its own slots, so the walk can be retraced without a record.
  void undoInsert(KeyId homeless) override {
    Slot slot = lastSlot_;
    for (std::uint32_t swap = 0; swap < swaps_; ++swap) {
      homeless = write(slot, homeless);
      slot = otherSlot(homeless, slot);
    }
    observer_.note({"restore", homeless});
  }

  Outcome search(KeyId key) override { return find(key) == noSlot ? Outcome::Missing : Outcome::Found; }

  Outcome erase(KeyId key) override {
    const Slot slot = find(key);
    if (slot == noSlot) return Outcome::Missing;
    write(slot, noKey);
    observer_.note({"remove", key, slot});
    return Outcome::Deleted;
  }

  [[nodiscard]] Cell cell(Slot slot) const override {
    Cell cell = Base::cell(slot);
    if (!cell.keys.empty()) cell.link = otherSlot(slots_[slot], slot);
    return cell;
  }

 private:
  [[nodiscard]] Slot slotOf(KeyId key, std::uint32_t table) const {
    return table == 0 ? hashes_.home(key) : secondStart_ + hashes_.second(key);
  }

  // Where a key goes that leaves this slot, or that is new if the slot is none.
  [[nodiscard]] Slot otherSlot(KeyId key, Slot slot) const {
    const bool leavesFirst = secondStart_ > 0 ? slot < secondStart_ : slot == hashes_.home(key);
    return slotOf(key, leavesFirst ? 1 : 0);
  }

  Slot find(KeyId key) {
    observer_.hashed(key);
    for (std::uint32_t table = 0; table < 2; ++table) {
      const Slot slot = slotOf(key, table);
      if (this->look(key, slot) == key) return slot;
    }
    return noSlot;
  }

  // Walks on unseen, and back. Within 4m swaps a walk ends or evicts its new key a second time.
  std::size_t cyclesInAll(KeyId key, KeyId carried, std::size_t cycles) {
    std::vector<Slot> walk;
    while (carried != noKey && cycles < 2) {
      walk.push_back(otherSlot(carried, walk.empty() ? lastSlot_ : walk.back()));
      std::swap(carried, slots_[walk.back()]);
      if (carried == key) ++cycles;
    }
    for (; !walk.empty(); walk.pop_back()) std::swap(carried, slots_[walk.back()]);
    return std::min<std::size_t>(cycles, 2);
  }

  Slot secondStart_;
  std::uint32_t swaps_;
  Slot lastSlot_ = noSlot;  // of a walk that was given up
};

// A key is in the first table if it can be: each slot that is some key's first choice is filled.
inline Theory cuckooTheory(Slot m, KeyId n, const Conventions& /*conventions*/) {
  Theory theory{std::nullopt, Estimate{2, Basis::Exact}};
  if (n > 0 && n < m) theory.hit = {2 + std::expm1(n * std::log1p(-1.0 / m)) * m / n, Basis::Model};
  return theory;
}

constexpr Strategy cuckoo{
    .name = "cuckoo",
    .layout = Layout::Pair,
    .hash2 = "floor(k/m) mod m",
    .conventions = "max-loop delta tables",
    .rehashes = true,
    .keysStayDisplaced = true,
    .theory = cuckooTheory,
    .drill = {"5", "iiii|iiiiif|iiiiiif", "eviction-chain|eviction-chain|eviction-chain cycle", "", 8},
    .insights = "miss three-in-two dearest"};

}  // namespace hashlab
