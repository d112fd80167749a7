#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "subjects/table/algorithm/strategy.hpp"
#include "subjects/table/strategies/slot_array.hpp"

namespace hashlab {

// Chains kept in the table itself. A colliding key takes the highest free slot, at its chain's end.
// Only a slot that was empty is ever linked in, so chains neither fork nor loop.
template <class Hashes, class Observer>
class Coalesced final : public SlotArray<Hashes, Observer> {
  using Base = SlotArray<Hashes, Observer>;
  using Base::conventions_, Base::hashes_, Base::observer_, Base::slots_, Base::tombstone, Base::write;

 public:
  using Base::Base;

  Outcome insert(KeyId key) override {
    Stop stop = probe(key);
    if (slots_[stop.slot] == key) return Outcome::Present;
    if (this->keyCount_ == this->slotCount()) return this->refuse(key);
    if (stop.firstTombstone == noSlot && slots_[stop.slot] != noKey && highestFree() == noSlot) {
      clearTombstone();
      stop = probe(key);
    }
    const bool reuse = stop.firstTombstone != noSlot;
    if (reuse || slots_[stop.slot] == noKey) {
      const Slot slot = reuse ? stop.firstTombstone : stop.slot;
      write(slot, key);
      observer_.note({reuse ? "reuse" : "place", key, slot});
      return Outcome::Inserted;
    }
    const Slot slot = highestFree();
    write(slot, key);
    link(stop.slot, slot);
    observer_.note({"append", key, slot, slots_[stop.slot]});
    return Outcome::Inserted;
  }

  Outcome search(KeyId key) override { return find(key) == noSlot ? Outcome::Missing : Outcome::Found; }

  Outcome erase(KeyId key) override {
    const Slot slot = find(key);
    if (slot == noSlot) return Outcome::Missing;
    if (conventions_.deletion == Deletion::Reinsert) {
      removeAndMend({"remove", key, slot});
    } else if (conventions_.deletion == Deletion::Empty) {
      cutOut({"remove", key, slot});
    } else {
      write(slot, tombstone);
      observer_.note({"bury", key, slot});
    }
    return Outcome::Deleted;
  }

  // Free slots are taken from the top, so that is the order in which the keys joined their chains.
  void load(const std::vector<Cell>& cells) override {
    Base::load(cells);
    for (Slot slot = this->slotCount(); slot-- > 0;) {
      if (!Base::isKey(slots_[slot])) continue;
      const Slot home = hashes_.home(slots_[slot]);
      if (slots_[home] != noKey && endOf(home) != endOf(slot)) link(endOf(home), slot);
    }
  }

  [[nodiscard]] Cell cell(Slot slot) const override {
    Cell cell = Base::cell(slot);
    cell.link = next_[slot];
    return cell;
  }

 private:
  struct Stop {
    Slot slot;  // the key's, or the chain's last
    Slot firstTombstone;
  };

  Stop probe(KeyId key) {
    observer_.hashed(key);
    Stop stop{hashes_.home(key), noSlot};
    for (;; stop.slot = next_[stop.slot]) {
      const KeyId resident = this->look(key, stop.slot);
      if (resident == tombstone && stop.firstTombstone == noSlot) stop.firstTombstone = stop.slot;
      if (resident == key || next_[stop.slot] == noSlot) return stop;
    }
  }

  Slot find(KeyId key) {
    const Slot slot = probe(key).slot;
    if (slots_[slot] != key && slots_[slot] != noKey) observer_.note({"chain-end", key, slot});
    return slots_[slot] == key ? slot : noSlot;
  }

  Slot highestFree() {
    while (freeBelow_ > 0 && slots_[freeBelow_ - 1] != noKey) --freeBelow_;
    return freeBelow_ == 0 ? noSlot : freeBelow_ - 1;
  }

  [[nodiscard]] Slot endOf(Slot slot) const {
    while (next_[slot] != noSlot) slot = next_[slot];
    return slot;
  }

  void link(Slot from, Slot to) {
    next_[from] = to;
    previous_[to] = from;
    observer_.wrote(from);
  }

  // Returns the slot that followed.
  Slot cutAfter(Slot slot) {
    if (next_[slot] != noSlot) previous_[next_[slot]] = noSlot;
    observer_.wrote(slot);
    return std::exchange(next_[slot], noSlot);
  }

  KeyId vacate(Slot slot) {
    freeBelow_ = std::max(freeBelow_, slot + 1);
    return write(slot, noKey);
  }

  void clearTombstone() {
    const auto place = std::find(slots_.begin(), slots_.end(), tombstone);
    removeAndMend({"purge", noKey, static_cast<Slot>(place - slots_.begin())});
  }

  // Empties a slot, and returns the one that followed it.
  Slot cutOut(const Event& removal) {
    if (previous_[removal.slot] != noSlot) cutAfter(previous_[removal.slot]);
    const Slot rest = cutAfter(removal.slot);
    vacate(removal.slot);
    observer_.note(removal);
    return rest;
  }

  // Files the rest of the slot's chain anew. A key's home precedes it, so it is settled by then.
  void removeAndMend(const Event& removal) {
    observer_.endSearch();
    Slot rest = cutOut(removal);
    while (rest != noSlot) {
      const Slot slot = rest;
      rest = cutAfter(slot);
      const KeyId key = vacate(slot);
      if (key == tombstone) continue;
      observer_.note({"lift", key, slot});
      const Slot end = probe(key).slot;
      const bool atHome = slots_[end] == noKey;
      write(atHome ? end : slot, key);
      if (!atHome) link(end, slot);
      observer_.note(atHome ? Event{"refile", key, end} : Event{"relink", key, slot});
    }
    observer_.note({"mended"});
  }

  Column next_{this->slotCount()};
  Column previous_{this->slotCount()};
  Slot freeBelow_ = this->slotCount();
};

// Knuth's finite forms of 1 + E/8α + α/4 and 1 + E/4.
inline Theory coalescedTheory(Slot m, KeyId n, const Conventions& /*conventions*/) {
  if (n > m) return {};
  const double excess = std::expm1(n * std::log1p(2.0 / m)) - 2.0 * n / m;
  const Estimate miss{1 + excess / 4, Basis::Exact};
  Theory theory{std::nullopt, miss, miss};
  if (n > 0) theory.hit = {1 + excess * m / (8.0 * n) + (n - 1) / (4.0 * m), Basis::Exact};
  return theory;
}

constexpr Strategy coalesced{
    .name = "coalesced",
    .conventions = "deletion",
    .linksSlots = true,
    .theory = coalescedTheory,
    .drill = {"7|7|11", "iiii|iiiiif|iiiiiiiifm", "coalescing|coalescing third-try", lineWhenHard, 7},
    .insights = "miss chain-company dearest same-home"};

}  // namespace hashlab
