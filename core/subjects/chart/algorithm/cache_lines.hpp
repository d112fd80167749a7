#pragma once

#include <utility>

#include "subjects/table/algorithm/strategy.hpp"

namespace hashlab {

// Counts the different cache lines that a search touched. Each table is an array that starts on a line, and
// each node of a chain has a line to itself.
class CacheLines {
 public:
  CacheLines(const Strategy& strategy, const Table& table, const ArrayHashes& hashes, Slot slotsPerLine)
      : strategy_(strategy), table_(table), hashes_(hashes), slotsPerLine_(slotsPerLine) {}

  // Retraces the `probes` that the search took, so that the probe loops pay nothing for this measure.
  std::uint64_t touchedBy(KeyId key, std::uint64_t probes) {
    if (strategy_.isChained()) return 1 + probes;
    if (strategy_.isPair()) return probes;
    lastSearch_.resize(table_.slotCount() / slotsPerLine_ + 1);
    ++search_;
    std::uint64_t lines = 0;
    auto path = hashes_.path(key);
    for (Slot slot = path.slot(); probes-- > 0;) {
      if (std::exchange(lastSearch_[slot / slotsPerLine_], search_) != search_) ++lines;
      path.advance();
      slot = strategy_.linksSlots ? table_.cell(slot).link : path.slot();
    }
    return lines;
  }

 private:
  const Strategy& strategy_;
  const Table& table_;
  const ArrayHashes& hashes_;
  Slot slotsPerLine_;
  std::uint32_t search_ = 0;
  std::vector<std::uint32_t> lastSearch_;  // by line
};

}  // namespace hashlab
