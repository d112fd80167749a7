#pragma once

#include "subjects/table/algorithm/column.hpp"
#include "subjects/table/algorithm/table.hpp"

namespace hashlab {

// What every table with one key per slot is built on.
template <class Hashes, class Observer>
class SlotArray : public Table {
 public:
  SlotArray(Slot size, const Conventions& conventions, const Hashes& hashes, Observer& observer)
      : slots_(size), conventions_(conventions), hashes_(hashes), observer_(observer) {}

  void expect(std::span<const Slot> homes) const final { fetch(slots_.begin(), homes); }

  void load(const std::vector<Cell>& cells) override {
    for (Slot slot = 0; slot < slotCount(); ++slot) {
      if (cells[slot].deleted) write(slot, tombstone);
      if (!cells[slot].keys.empty()) write(slot, cells[slot].keys[0]);
    }
  }

  [[nodiscard]] Slot slotCount() const final { return slots_.size(); }

  [[nodiscard]] Cell cell(Slot slot) const override {
    if (isKey(slots_[slot])) return {.keys = {slots_[slot]}};
    return {.keys = {}, .deleted = slots_[slot] == tombstone};
  }

 protected:
  static constexpr KeyId tombstone = noKey - 1;
  static bool isKey(KeyId content) { return content < tombstone; }

  // One probe. Returns what the slot holds.
  KeyId look(KeyId key, Slot slot, std::optional<std::uint32_t> index = std::nullopt) {
    const KeyId resident = slots_[slot];
    observer_.probe({factOf(resident, key), key, slot, isKey(resident) ? resident : noKey, index});
    return resident;
  }

  // Returns what the slot held.
  KeyId write(Slot slot, KeyId content) {
    const KeyId before = slots_[slot];
    keyCount_ += static_cast<KeyId>(isKey(content)) - static_cast<KeyId>(isKey(before));
    slots_[slot] = content;
    observer_.wrote(slot);
    return before;
  }

  Outcome refuse(KeyId key) {
    observer_.note({keyCount_ == slotCount() ? "full" : "stuck", key});
    return Outcome::Failed;
  }

  Column slots_;
  Conventions conventions_;
  const Hashes& hashes_;
  Observer& observer_;

 private:
  static const char* factOf(KeyId resident, KeyId key) {
    if (isKey(resident)) return resident == key ? "match" : "other";
    return resident == noKey ? "empty" : "tombstone";
  }
};

}  // namespace hashlab
