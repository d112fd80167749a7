#pragma once

#include <utility>

#include "subjects/table/algorithm/strategy.hpp"
#include "subjects/table/strategies/slot_array.hpp"

namespace hashlab {

// Linear probing in which the key further from home gets the slot. On a tie the resident stays.
template <class Hashes, class Observer>
class RobinHood final : public SlotArray<Hashes, Observer> {
  using Base = SlotArray<Hashes, Observer>;
  using Base::hashes_, Base::observer_, Base::slots_, Base::write;

 public:
  using Base::Base;

  Outcome insert(KeyId key) override {
    observer_.hashed(key);
    Place place = probe(key, {hashes_.home(key), 0});
    if (holds(place, key)) return Outcome::Present;
    if (this->keyCount_ == this->slotCount()) return this->refuse(key);
    // Every round moves on towards the empty slot that is known to exist.
    while (slots_[place.slot] != noKey) {
      const KeyId resident = write(place.slot, key);
      std::swap(place.distance, distances_[place.slot]);
      observer_.note({"rob", key, place.slot, resident});
      key = resident;
      place = probe(key, next(place));
    }
    write(place.slot, key);
    distances_[place.slot] = place.distance;
    observer_.note({"place", key, place.slot});
    return Outcome::Inserted;
  }

  Outcome search(KeyId key) override { return find(key) == noSlot ? Outcome::Missing : Outcome::Found; }

  Outcome erase(KeyId key) override {
    Slot hole = find(key);
    if (hole == noSlot) return Outcome::Missing;
    write(hole, noKey);
    observer_.note({"remove", key, hole});
    observer_.endSearch();
    // Every shift lowers a distance, so the loop ends.
    for (Slot slot = hashes_.after(hole);; hole = std::exchange(slot, hashes_.after(slot))) {
      if (slots_[slot] == noKey || distances_[slot] == 0) {
        observer_.probe({slots_[slot] == noKey ? "cluster-end" : "at-home", noKey, slot, slots_[slot]});
        return Outcome::Deleted;
      }
      write(hole, write(slot, noKey));
      distances_[hole] = distances_[slot] - 1;
      observer_.probe({"shift", slots_[hole], hole});
    }
  }

  void load(const std::vector<Cell>& cells) override {
    Base::load(cells);
    std::vector<std::uint32_t> order(this->slotCount());
    for (Slot index = 0, slot = 0; index < order.size(); slot = hashes_.after(slot)) order[slot] = index++;
    for (Slot slot = 0, m = this->slotCount(); slot < m; ++slot) {
      if (slots_[slot] != noKey) distances_[slot] = (order[slot] + m - order[hashes_.home(slots_[slot])]) % m;
    }
  }

  [[nodiscard]] Cell cell(Slot slot) const override {
    Cell cell = Base::cell(slot);
    if (!cell.keys.empty()) cell.distance = distances_[slot];
    return cell;
  }

 private:
  struct Place {
    Slot slot;
    std::uint32_t distance;
  };

  [[nodiscard]] Place next(Place place) const { return {hashes_.after(place.slot), place.distance + 1}; }

  [[nodiscard]] bool holds(Place place, KeyId key) const {
    return place.distance < this->slotCount() && slots_[place.slot] == key;
  }

  // Up to the key, an empty slot or a resident nearer its home, and at most m tries.
  Place probe(KeyId key, Place place) {
    for (; place.distance < this->slotCount(); place = next(place)) {
      const KeyId resident = slots_[place.slot];
      if (resident != noKey && resident != key && distances_[place.slot] < place.distance) {
        observer_.probe({"richer", key, place.slot, resident, place.distance});
        break;
      }
      if (this->look(key, place.slot, place.distance) == key || resident == noKey) break;
    }
    return place;
  }

  Slot find(KeyId key) {
    observer_.hashed(key);
    const Place place = probe(key, {hashes_.home(key), 0});
    if (place.distance == this->slotCount()) observer_.note({"give-up", key});
    return holds(place, key) ? place.slot : noSlot;
  }

  Column distances_{this->slotCount()};
};

// The total displacement is that of linear probing, and an insert ends where it does there. A key d slots
// from home is passed by the misses from d + 1 home slots, and each miss takes one more probe to end.
inline Theory robinHoodTheory(Slot m, KeyId n, const Conventions& /*conventions*/) {
  if (n > m) return {};
  const Theory linear = linearProbingTheory(m, n);
  Theory theory{linear.hit, std::nullopt, linear.miss};
  if (n < m) theory.miss = {1 + (theory.hit ? theory.hit->value * n / m : 0), Basis::Exact};
  return theory;
}

constexpr Strategy robinHood{.name = "robin-hood",
                             .probe = "h + i",
                             .needsLinearPath = true,
                             .theory = robinHoodTheory,
                             .drill = {"7|7|11", "iiii|iiiiim|iiiiiiimd",
                                       "displacement|displacement wrap|displacement gap", lineWhenHard, 6},
                             .insights = "miss robin-gain loses dearest same-home"};

}  // namespace hashlab
