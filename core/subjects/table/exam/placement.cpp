#include "subjects/table/exam/placement.hpp"

#include <algorithm>

namespace hashlab {

Slot Placement::slotOf(KeyId key) const {
  for (Slot slot = 0; slot < slots.size(); ++slot) {
    if (std::find(slots[slot].begin(), slots[slot].end(), key) != slots[slot].end()) return slot;
  }
  return noSlot;
}

KeyId Placement::firstIn(Slot slot) const {
  return slot == noSlot || slots[slot].empty() ? noKey : slots[slot].front();
}

bool Placement::precedes(KeyId left, KeyId right) const {
  const std::vector<KeyId>& chain = slots[slotOf(left)];
  return std::find(chain.begin(), chain.end(), left) < std::find(chain.begin(), chain.end(), right);
}

std::vector<Cell> Placement::cells() const {
  std::vector<Cell> cells(slots.size());
  for (Slot slot = 0; slot < slots.size(); ++slot) {
    cells[slot].deleted = firstIn(slot) != noKey && buried[firstIn(slot)] != 0;
    if (!cells[slot].deleted) cells[slot].keys = slots[slot];
  }
  return cells;
}

Placement Placement::turnedInto(const std::vector<Cell>& next) const {
  Placement turned(next.size(), buried.size());
  for (Slot slot = 0; slot < next.size(); ++slot) {
    turned.slots[slot] = next[slot].deleted ? slots[slot] : next[slot].keys;
    if (next[slot].deleted) turned.buried[firstIn(slot)] = 1;
  }
  return turned;
}

std::string Placement::spelling() const {
  std::string text;
  for (const std::vector<KeyId>& keys : slots) {
    for (const KeyId key : keys) text.append(std::to_string(key)).push_back(buried[key] == 0 ? ',' : '+');
    text.push_back(';');
  }
  return text;
}

void Placement::remove(KeyId key) {
  for (std::vector<KeyId>& keys : slots) std::erase(keys, key);
  buried[key] = 0;
}

KeyId Placement::firstCrossed(const Placement& other, KeyId key, std::span<const KeyId> order) const {
  const Slot slot = slotOf(key);
  for (const KeyId earlier : order) {
    if (earlier == key || slot == noSlot) break;
    const bool isShared = slotOf(earlier) == slot && other.slotOf(earlier) == slot;
    if (isShared && precedes(earlier, key) != other.precedes(earlier, key)) return earlier;
  }
  return noKey;
}

bool Placement::agreesWith(const Placement& other, KeyId key, std::span<const KeyId> order) const {
  return slotOf(key) == other.slotOf(key) && buried[key] == other.buried[key] &&
         firstCrossed(other, key, order) == noKey;
}

}  // namespace hashlab
