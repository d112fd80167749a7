#include "subjects/chart/algorithm/trial.hpp"

#include <algorithm>

namespace hashlab {

[[gnu::noinline]] void IdealKeys::drawAhead() {
  const Slot size = size_;
  // For a power of two the mask gives what `below` does, without dividing.
  const bool masks = (size & (size - 1)) == 0;
  for (Slot& home : ahead_) home = static_cast<Slot>(masks ? homes_.next() & (size - 1) : homes_.below(size));
  taken_ = 0;
}

// The stored keys are 0..stored-1. The next numbers are lent to new keys, which keep them only if stored.
KeyId Trial::setHashes(KeyId key, HashValues values) {
  hashes_.homes[key] = values.home;
  if (keys_.hasSecond()) hashes_.seconds[key] = values.second;
  return key;
}

bool Trial::fill(KeyId keyCount, std::uint64_t workLimit) {
  while (offered_ < keyCount && work() < workLimit) {
    if (waiting_ == 0) {
      waiting_ = std::min(batchSize, keyCount - offered_);
      for (KeyId key = stored_, end = stored_ + waiting_; key < end; ++key)
        setHashes(key, keys_.next(table_));
    }
    const auto [done, lastFailed] = counted_->insertEach(stored_, waiting_, probeLimit(workLimit));
    offered_ += done;
    operations_ += done;
    waiting_ -= done;
    stored_ += lastFailed ? done - 1 : done;
    if (lastFailed) closeGap();
  }
  return offered_ == keyCount;
}

// A key that found no slot gives its number up to those that wait behind it.
void Trial::closeGap() {
  for (KeyId key = stored_; key < stored_ + waiting_; ++key) {
    setHashes(key, {hashes_.home(key + 1), keys_.hasSecond() ? hashes_.second(key + 1) : 0});
  }
}

// The key to search for comes from `keyOf(member, place in the batch)`.
bool Trial::search(Searches& searches, std::uint64_t workLimit, auto keyOf) {
  const std::uint64_t before = counter_.probes;
  while (!searches.finished() && work() < workLimit) {
    if (searches.waiting.empty()) {
      KeyId count = 0;
      SpacedSample sample = searches.sample;  // a copy stays in registers
      for (; count < batchSize && !sample.finished(); ++count) batch_[count] = keyOf(sample.take(), count);
      searches.sample = sample;
      searches.waiting = std::span(batch_).first(count);
    }
    const std::uint32_t done = counted_->searchEach(searches.waiting, probeLimit(workLimit));
    searches.waiting = searches.waiting.subspan(done);
    operations_ += done;
  }
  searches.probes += counter_.probes - before;
  return searches.finished();
}

bool Trial::searchStored(std::uint64_t workLimit) {
  return search(hits_, workLimit, [](std::uint32_t member, KeyId /*place*/) { return member; });
}

bool Trial::searchAbsent(std::uint64_t workLimit) {
  return search(misses_, workLimit, [this](std::uint32_t member, KeyId place) {
    return setHashes(stored_ + place, keys_.absent(member, searchRandom_));
  });
}

}  // namespace hashlab
