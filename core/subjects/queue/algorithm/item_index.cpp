#include "subjects/queue/algorithm/item_index.hpp"

#include <algorithm>

#include "numbers/primes.hpp"
#include "subjects/table/algorithm/strategy.hpp"

namespace hashlab {

constexpr Slot fewestSlots = 11;

ItemIndex::ItemIndex(const KeyBook& keys) : holders_(keys.size()) {
  hashes_.size = static_cast<Slot>(nextPrime(std::max(keys.size(), fewestSlots)));
  hashes_.homes.lengthen(keys.size());
  for (KeyId key = 0; key < keys.size(); ++key) {
    hashes_.homes[key] = static_cast<Slot>(keys[key].code.residue(hashes_.size));
  }
  counted_ = strategyNamed("", "chaining").make.counted(hashes_.size, {}, hashes_, counter_);
}

ItemIndex::Lookup ItemIndex::find(KeyId key) {
  counter_.probes = 0;
  const bool found = counted_->table().search(key) == Outcome::Found;
  return {found ? holders_[key].back() : none, hashes_.home(key), counter_.probes};
}

void ItemIndex::add(KeyId key, ItemId item) {
  counted_->table().insert(key);
  holders_[key].push_back(item);
}

void ItemIndex::remove(KeyId key, ItemId item) {
  std::erase(holders_[key], item);
  if (holders_[key].empty()) counted_->table().erase(key);
}

}  // namespace hashlab
