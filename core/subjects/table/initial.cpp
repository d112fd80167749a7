#include "subjects/table/initial.hpp"

#include "base/text.hpp"
#include "keys/key_scanner.hpp"
#include "subjects/table/limits.hpp"

namespace hashlab {

InitialTable::InitialTable(const Scenario& scenario, KeyBook& keys)
    : source_(scenario.source("initial")), keys_(keys) {
  KeyScanner scanner(source_, {readWordCode(scenario), scenario.seed(), limits::tableOperations});
  std::vector<bool> seen;
  bool inChain = false;
  const auto addCell = [&](std::size_t offset, bool deleted) {
    if (cells_.size() == 2 * std::size_t{limits::tableSlots}) {
      source_.failAt(offset, "error.table.initial-too-large", {{"limit", limits::tableSlots}});
    }
    cells_.push_back({.keys = {}, .deleted = deleted});
    offsets_.push_back(offset);
  };
  while (!scanner.atEnd()) {
    const std::size_t offset = scanner.offset();
    if (scanner.take(inChain ? "]" : "[")) {
      inChain = !inChain;
      if (inChain) addCell(offset, false);
    } else if (!inChain && (scanner.takeWord("_") || scanner.takeWord("-"))) {
      addCell(offset, false);
    } else if (!inChain && scanner.take("†")) {
      addCell(offset, true);
    } else if (!inChain && !secondStart_ && scanner.take("/")) {
      secondStart_ = cells_.size();
    } else {
      std::vector<Entry> entries;
      scanner.readEntries(entries);
      for (const Entry& entry : entries) {
        const KeyId key = keys.add(entry.key);
        seen.resize(keys.size());
        if (seen[key])
          source_.failAt(entry.offset, "error.table.initial-twice", {{"key", excerpt(entry.key.text)}});
        seen[key] = true;
        if (!inChain) addCell(entry.offset, false);
        cells_.back().keys.push_back(key);
        if (entry.value) values_[key] = *entry.value;
      }
    }
  }
  if (inChain) source_.failAt(offsets_.back(), "error.table.initial-open-chain");
  if (size() > limits::tableSlots)
    fail("initial", "error.table.initial-too-large", {{"limit", limits::tableSlots}});
}

std::optional<Slot> InitialTable::size() const {
  if (cells_.empty()) return std::nullopt;
  return std::max<Slot>(1, secondStart_.value_or(cells_.size()));
}

void InitialTable::checkShape(const Dictionary& dictionary) const {
  const Strategy& strategy = dictionary.strategy();
  if (secondStart_.has_value() != strategy.isPair()) {
    fail("initial", secondStart_ ? "error.table.initial-one-table" : "error.table.initial-two-tables");
  }
  if (size() != dictionary.size() || cells_.size() != dictionary.table().slotCount()) {
    const std::size_t given = size() == dictionary.size() ? cells_.size() - dictionary.size() : *size();
    fail("initial", "error.table.initial-size", {{"given", given}, {"size", dictionary.size()}});
  }
  for (std::size_t slot = 0; slot < cells_.size(); ++slot) {
    if (cells_[slot].deleted && !strategy.leavesTombstones())
      source_.failAt(offsets_[slot], "error.table.initial-tombstone");
    if (cells_[slot].keys.size() > 1 && !strategy.isChained())
      source_.failAt(offsets_[slot], "error.table.initial-chain");
  }
}

void InitialTable::copyInto(Dictionary& dictionary) const {
  if (!cells_.empty()) dictionary.load(cells_, values_);
}

void InitialTable::loadInto(Dictionary& dictionary, Scenario& scenario) const {
  if (cells_.empty()) return;
  checkShape(dictionary);
  dictionary.load(cells_, values_);
  // Plain open addressing works whatever its slots hold. The others rely on each key being in its place.
  const bool isTolerant = dictionary.strategy().follows("reuse");
  std::uint64_t work = 0;
  for (std::size_t slot = 0; slot < cells_.size(); ++slot) {
    for (const KeyId key : cells_[slot].keys) {
      const std::optional<std::uint64_t> probes = dictionary.probesToFind(key);
      const JsonObject args{{"key", excerpt(keys_[key].text)}, {"limit", limits::rebuildProbes}};
      work += probes.value_or(0);
      if (work > limits::rebuildProbes) fail("initial", "error.table.initial-too-slow", args);
      if (probes) continue;
      if (!isTolerant) source_.failAt(offsets_[slot], "error.table.initial-misplaced", args);
      scenario.warn(source_.noticeAt(offsets_[slot], "warning.table.initial-unreachable", args));
      return;
    }
  }
}

}  // namespace hashlab
