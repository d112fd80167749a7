// What a trial does beyond mean probes under an ideal function, which is in trial_kernel.cpp.
#include <algorithm>

#include "subjects/chart/algorithm/trial.hpp"

namespace hashlab {

HashValues Trial::hashOf(std::uint64_t index) {
  operations_ += hashed_->keyCost() / operationCost;
  return hashed_->at(index);
}

HashValues Trial::nextKey() {
  const std::uint64_t index = std::uint64_t{offered_} + replaced_;
  return hashed_ && hashed_->has(index) ? hashOf(index) : keys_.next(table_);
}

// The keys that would come next. A list has none, so a stranger starts from each slot.
HashValues Trial::absentKey(std::uint32_t member) {
  if (!hashed_ || design_.keys == KeyKind::List) return keys_.absent(member, searchRandom_);
  return hashOf(std::uint64_t{offered_} + replaced_ + member);
}

bool Trial::fillHashed(KeyId keyCount, std::uint64_t workLimit) {
  for (; offered_ < keyCount && work() < workLimit; ++offered_, ++operations_) {
    if (table_.insert(setHashes(stored_, nextKey())) == Outcome::Inserted) ++stored_;
  }
  return offered_ == keyCount;
}

bool Trial::searchClosely(std::uint64_t workLimit) {
  while (!misses_.finished() && work() < workLimit) {
    const bool isHit = !hits_.finished();
    Searches& searches = isHit ? hits_ : misses_;
    const std::uint32_t member = searches.sample.take();
    const KeyId key = isHit ? member : setHashes(stored_, absentKey(member));
    const std::uint64_t before = counter_.probes;
    const bool found = table_.search(key) == Outcome::Found;
    const std::uint64_t probes = counter_.probes - before;
    ++operations_;
    if (isHit && !found) {
      ++searches.lost;
      continue;
    }
    searches.probes += probes;
    if (design_.measure == Measure::Cache) {
      searches.lines += lines_.touchedBy(key, probes);
      operations_ += probes / 4;
    }
    if (isHit && !foundIn_.empty()) {
      longest_ = std::max(longest_, probes);
      ++foundIn_[std::min<std::uint64_t>(probes, foundIn_.size()) - 1];
    }
  }
  return misses_.finished();
}

// The new key takes over the number of the key that went.
bool Trial::replaceUpTo(KeyId pairs, std::uint64_t workLimit) {
  // Coalesced hashing scans for a free slot or a tombstone, and those looks are not probes.
  const Slot scan = strategy_.probe.empty() && strategy_.follows("deletion") ? hashes_.size / 64 : 0;
  for (; replaced_ < pairs && work() < workLimit; ++replaced_, operations_ += 2 + scan) {
    if (stored_ == 0) continue;
    const auto key = static_cast<KeyId>(victims_.below(stored_));
    table_.erase(key);
    if (table_.insert(setHashes(key, nextKey())) != Outcome::Inserted) ++failedReplacements_;
    slotsCounted_ = 0;
    tombstones_ = 0;
  }
  return replaced_ == pairs;
}

bool Trial::countTombstones(std::uint64_t workLimit) {
  if (replaced_ == 0 || !strategy_.leavesTombstones()) return true;
  for (; slotsCounted_ < table_.slotCount() && work() < workLimit; ++slotsCounted_, ++operations_) {
    if (table_.cell(slotsCounted_).deleted) ++tombstones_;
  }
  return slotsCounted_ == table_.slotCount();
}

}  // namespace hashlab
