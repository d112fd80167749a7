#pragma once

#include "subjects/table/algorithm/strategy.hpp"
#include "subjects/table/strategies/open_addressing.hpp"

namespace hashlab {

// Double hashing in which a resident steps aside when that is shorter than the new key's way.
template <class Hashes, class Observer>
class Brent final : public OpenAddressing<Hashes, Observer> {
  using Base = OpenAddressing<Hashes, Observer>;
  using Base::hashes_, Base::observer_, Base::slots_, Base::write;

 public:
  using Base::Base;

  Outcome insert(KeyId key) override {
    const auto stop = this->probe(key, this->conventions_.reuse == Reuse::First);
    if (stop.found) return Outcome::Present;
    observer_.endSearch();
    auto path = hashes_.path(key);
    for (std::uint32_t i = 0, m = this->slotCount(); i < m; ++i) {
      const Slot slot = path.slot();
      path.advance();
      if (isFree(slot) || (i + 1 < m && isFree(path.slot()))) break;
      if (slots_[slot] != Base::tombstone && stepsAside(key, slot)) return Outcome::Inserted;
    }
    return this->settle(key, stop);
  }

 private:
  [[nodiscard]] bool isFree(Slot slot) const {
    return slots_[slot] == noKey ||
           (slots_[slot] == Base::tombstone && this->conventions_.reuse != Reuse::Never);
  }

  bool stepsAside(KeyId key, Slot slot) {
    const KeyId resident = slots_[slot];
    const Slot next = Observer::narrates ? recalledNextOnPath(resident, slot) : nextOnPath(resident, slot);
    if (next == noSlot) return false;
    observer_.probe({isFree(next) ? "can-move" : "cannot-move", key, next, resident});
    if (!isFree(next)) return false;
    write(slot, noKey);
    write(next, resident);
    observer_.note({"step-aside", key, next, resident});
    write(slot, key);
    observer_.note({"take-over", key, slot, resident});
    return true;
  }

  // noSlot if that is past the m tries of a search.
  [[nodiscard]] Slot nextOnPath(KeyId key, Slot slot) const {
    auto path = hashes_.path(key);
    for (std::uint32_t i = 1; i < this->slotCount(); ++i) {
      const bool here = path.slot() == slot;
      path.advance();
      if (here) return path.slot();
    }
    return noSlot;
  }

  // The walk makes no steps, so the limit on a trace does not bound it. A chart's tables are too large for
  // this.
  Slot recalledNextOnPath(KeyId key, Slot slot) {
    walked_.resize(this->slotCount());
    if (walked_[slot].key != key) walked_[slot] = {key, nextOnPath(key, slot)};
    return walked_[slot].next;
  }

  struct Walk {
    KeyId key = noKey;
    Slot next = noSlot;
  };
  std::vector<Walk> walked_;
};

// Moving keys shortens hits by an amount that has no known formula for this one-step form of the method.
inline Theory brentTheory(Slot m, KeyId n, const Conventions& conventions) {
  if (conventions.path != PathShape::ByKey || n > m) return {};
  return {std::nullopt, uniformProbingTheory(m, n).miss};
}

constexpr Strategy brent{
    .name = "brent",
    .hash2 = defaultStep,
    .probe = "h + i*h2",
    .stepping = {.bySecond = true},
    .conventions = "reuse",
    .theory = brentTheory,
    .drill = {"7|7|11", "iiii|iiiiif|iiiiiiiif", "displacement|displacement wrap", lineWhenHard, 5},
    .insights = "dearest brent-gain miss bad-step loses"};

}  // namespace hashlab
