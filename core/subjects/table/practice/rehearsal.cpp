#include "subjects/table/practice/rehearsal.hpp"

#include <algorithm>
#include <utility>

#include "subjects/table/limits.hpp"

namespace hashlab {

Rehearsal::Rehearsal(TableSetup setup, const KeyBook& keys)
    : keys_(keys), dictionary_(std::move(setup), keys), cells_(dictionary_.table().slotCount()) {
  dictionary_.mute();
}

bool Rehearsal::apply(const Operation& operation) {
  const Dictionary::Report report = dictionary_.apply(operation);
  const bool isOutside = !dictionary_.strategy().hashes && !dictionary_.hashes().fits(operation.key);
  if (report.outcome == Outcome::Failed && !isOutside) return false;
  const std::size_t mostProbes = limits::exerciseProbes + (dictionary_.strategy().isPair() ? 3 : 0);
  if (dictionary_.rehashes() > 0 || report.tally.probes > mostProbes) return false;
  if (dictionary_.size() > 2 * limits::exerciseSlots + 10) return false;

  const Cells before = std::exchange(cells_, cells());
  const bool isInsert = operation.verb == Verb::Insert;
  note("outside", isOutside && isInsert && dictionary_.keyCount() > 1);
  note("negative", keys_[operation.key].code < 0);
  noteMoves(operation, before, cells_);
  if (before.size() == cells_.size() && !isOutside) notePath(operation, report, before);
  return true;
}

void Rehearsal::tryOtherOrders(std::vector<KeyId> keys) {
  const auto givesThisTable = [&] {
    const Cells other = dictionary_.afterInserting(keys);
    return std::equal(other.begin(), other.end(), cells_.begin(), cells_.end(),
                      [](const Cell& left, const Cell& right) { return left.keys == right.keys; });
  };
  if (givesThisTable()) return;
  std::reverse(keys.begin(), keys.end());
  note("order", !givesThisTable());
}

Rehearsal::Cells Rehearsal::cells() const {
  Cells cells;
  cells.reserve(dictionary_.table().slotCount());
  for (Slot slot = 0; slot < dictionary_.table().slotCount(); ++slot) {
    cells.push_back(dictionary_.table().cell(slot));
  }
  return cells;
}

void Rehearsal::note(std::string_view point, bool isShown) {
  if (isShown) points_.push_back(point);
}

void Rehearsal::notePath(const Operation& operation, const Dictionary::Report& report, const Cells& before) {
  const FormulaHashes& hashes = dictionary_.hashes();
  const std::vector<Slot>& visited = report.tally.visited;
  const KeyId key = operation.key;
  const bool isInsert = operation.verb == Verb::Insert;
  const Slot home = visited.front();
  note("collision", isInsert && !before[home].keys.empty());
  note("long-chain", cells_[home].keys.size() > 2);
  if (dictionary_.strategy().isPair()) {
    // Two looks, two evictions and the swap into an empty slot.
    note("eviction-chain", visited.size() >= 5);
    note("cycle", isInsert && cells_[visited[1]].keys == std::vector{key});
    return;
  }
  note("third-try", visited.size() > 2);
  for (std::uint32_t attempt = 0; attempt < visited.size(); ++attempt) {
    const Cell& cell = before[visited[attempt]];
    note("tombstone", cell.deleted && report.outcome == Outcome::Found);
    note("reuse", cell.deleted && isInsert);
    note("coalescing", isInsert && attempt == 0 && !cell.keys.empty() && hashes.home(cell.keys[0]) != home);
    // Robin Hood's later probes are those of other keys, but go on along the same line.
    if (attempt == 0 || !hashes.formulas().probe) continue;
    const Number step = hashes.probeValue(key, attempt, home) - hashes.probeValue(key, attempt - 1, home);
    const Slot size = dictionary_.size();
    // A formula that takes the remainder itself wraps by a jump across the table.
    const bool jumps = hashes.pathShape() == PathShape::Linear && step.abs() == Number(size - 1);
    note("wrap", jumps || !(step + visited[attempt - 1] == Number(visited[attempt])));
  }
  if (isInsert && visited.size() > 1 && hashes.formulas().hash2) {
    if (!firstStep_) firstStep_ = hashes.second(key);
    note("own-step", *firstStep_ != hashes.second(key));
  }
}

// Points at which a stored key changes its slot.
void Rehearsal::noteMoves(const Operation& operation, const Cells& before, const Cells& after) {
  for (Slot slot = 0; slot < before.size(); ++slot) {
    for (const KeyId key : before[slot].keys) {
      const bool stays =
          slot < after.size() && std::count(after[slot].keys.begin(), after[slot].keys.end(), key) > 0;
      if (stays || key == operation.key) continue;
      note(before.size() != after.size()    ? "growth"
           : operation.verb == Verb::Insert ? "displacement"
                                            : "gap",
           true);
    }
  }
}

}  // namespace hashlab
