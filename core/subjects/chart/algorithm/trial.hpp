#pragma once

#include <array>
#include <memory>
#include <optional>

#include "subjects/chart/algorithm/cache_lines.hpp"
#include "subjects/chart/algorithm/hashed_keys.hpp"
#include "subjects/chart/algorithm/spaced_sample.hpp"

namespace hashlab {

// What one table shows at one load.
struct Reading {
  std::optional<double> hit;  // empty if the table is
  double miss;
  KeyId failures;  // inserts so far that found no slot; their keys are not in the table

  // Each of these only under its own measure.
  double hitLines;
  double missLines;
  std::uint64_t longest;
  std::vector<KeyId> foundIn;  // the keys found in 1, 2, ... probes; the last counts all the rest
  Slot tombstones;
};

// The inserts of a fill so far.
struct Spending {
  std::uint64_t probes = 0;
  KeyId stored = 0;
};

// One table, filled once and read at rising loads. No reading depends on the others or on the slicing.
class Trial {
 public:
  // `size` counts the slots of all tables. The strategy and the design must outlive the trial.
  Trial(const Strategy& strategy, Slot size, std::uint64_t seed, std::uint32_t number,
        const Design& design = plain());
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;

  // Works towards the reading after `keyCount` inserts, and pauses once `work()` reaches `workLimit`.
  // Ask for the same count until the reading comes, and never for a smaller one afterwards.
  std::optional<Reading> readAt(KeyId keyCount, std::uint64_t workLimit);

  // The same without a reading. True once there.
  bool fillTo(KeyId keyCount, std::uint64_t workLimit);
  // After the fill: deletes a random key and inserts a new one, until that has been done `pairs` times.
  bool replaceUpTo(KeyId pairs, std::uint64_t workLimit);

  [[nodiscard]] Spending spending() const { return {fillProbes_, stored_}; }
  [[nodiscard]] std::uint64_t probes() const { return counter_.probes; }
  // In probes, with a charge for each operation's own cost.
  [[nodiscard]] std::uint64_t work() const { return counter_.probes + operations_ * operationCost; }
  [[nodiscard]] KeyId keysOffered() const { return offered_; }
  [[nodiscard]] const Table& table() const { return table_; }

 private:
  static constexpr std::uint64_t operationCost = 8;
  static constexpr KeyId batchSize = 64;
  static const Design& plain();

  struct Searches {
    SpacedSample sample;
    std::span<const KeyId> waiting = {};  // taken from the sample, and not yet searched for
    std::uint64_t probes = 0;
    std::uint64_t lines = 0;
    KeyId lost = 0;  // members whose replacement found no slot

    [[nodiscard]] bool finished() const { return sample.finished() && waiting.empty(); }
    [[nodiscard]] KeyId counted() const { return sample.count() - lost; }
    [[nodiscard]] double mean(std::uint64_t total) const {
      return counted() == 0 ? 0 : static_cast<double>(total) / counted();
    }
  };

  bool fill(KeyId keyCount, std::uint64_t workLimit);
  void planSearches();
  bool searchStored(std::uint64_t workLimit);
  bool searchAbsent(std::uint64_t workLimit);
  bool search(Searches& searches, std::uint64_t workLimit, auto keyOf);
  KeyId setHashes(KeyId key, HashValues values);
  void closeGap();
  [[nodiscard]] std::uint64_t probeLimit(std::uint64_t workLimit) const {
    return workLimit - operations_ * operationCost;
  }

  // In trial_measures.cpp.
  HashValues nextKey();
  HashValues absentKey(std::uint32_t member);
  HashValues hashOf(std::uint64_t index);
  bool fillHashed(KeyId keyCount, std::uint64_t workLimit);
  bool searchClosely(std::uint64_t workLimit);
  bool countTombstones(std::uint64_t workLimit);

  const Strategy& strategy_;
  const Design& design_;
  std::uint64_t trialSeed_;
  IdealKeys keys_;
  ArrayHashes hashes_;
  Counter counter_;
  std::unique_ptr<CountedTable> counted_;
  Table& table_;
  KeyId offered_ = 0;
  KeyId stored_ = 0;
  KeyId waiting_ = 0;  // drawn and numbered, and not yet offered
  std::uint64_t operations_ = 0;

  bool searching_ = false;
  Random searchRandom_{0};
  Searches hits_;
  Searches misses_;
  std::array<KeyId, batchSize> batch_{};

  std::optional<HashedKeys> hashed_;  // empty under an ideal function
  std::uint64_t fillProbes_ = 0;
  CacheLines lines_;
  std::uint64_t longest_ = 0;
  std::vector<KeyId> foundIn_;
  Random victims_;
  KeyId replaced_ = 0;
  KeyId failedReplacements_ = 0;
  Slot slotsCounted_ = 0;
  Slot tombstones_ = 0;
};

}  // namespace hashlab
