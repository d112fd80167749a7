#include "subjects/table/algorithm/dictionary.hpp"

#include <algorithm>

#include "base/fixes.hpp"

namespace hashlab {

Outcome perform(Table& table, const Operation& operation) {
  if (operation.verb == Verb::Insert) return table.insert(operation.key);
  return operation.verb == Verb::Search ? table.search(operation.key) : table.erase(operation.key);
}

Dictionary::Dictionary(TableSetup setup, const KeyBook& keys)
    : setup_(std::move(setup)),
      keys_(keys),
      draws_(keys, setup_.seed, setup_.draw),
      recorder_(keys),
      functionsAreDrawn_(setup_.family != TableFamily::Typed),
      copies_(keys.size()) {
  if (functionsAreDrawn_)
    draws_.redraw(setup_.formulas, setup_.family, setup_.size, strategy().hasSecondSlot());
  current_ = generation(setup_.size, setup_.formulas);
  recorder_.watch(*current_.table, *current_.hashes);
}

Dictionary::Generation Dictionary::generation(Slot size, const TableFormulas& formulas) {
  Generation made{std::make_unique<FormulaHashes>(formulas, keys_, size), setup_.conventions, nullptr};
  made.conventions.path = made.hashes->pathShape();
  if (formulas.probe && made.conventions.path != PathShape::Linear) {
    if (strategy().needsLinearPath) fail(setup_.probeField, "error.table.path-not-linear", {{"size", size}});
    if (made.conventions.deletion == Deletion::Reinsert)
      fail({"deletion", "error.table.no-cluster"}, {setting("fix.tombstones", "deletion", "")});
  }
  made.table = strategy().make.recorded(size, made.conventions, *made.hashes, recorder_);
  return made;
}

void Dictionary::load(const std::vector<Cell>& cells, const std::map<KeyId, std::string>& values) {
  current_.table->load(cells);
  recorder_.forgetWrites();
  values_ = values;
  for (const Cell& cell : cells) {
    for (const KeyId key : cell.keys) ++copies_[key];
  }
}

Dictionary::Report Dictionary::apply(const Operation& operation) {
  const KeyId key = operation.key;
  recorder_.beginOperation(operationCount_++);
  isInsertingNewKey_ = operation.verb == Verb::Insert && copies_[key] == 0;
  moved_ = 0;
  const Slot sizeBefore = size();
  Outcome outcome = Outcome::Missing;
  if (operation.verb == Verb::Insert) outcome = insert(key);
  if (operation.verb == Verb::Search) outcome = current_.table->search(key);
  if (operation.verb == Verb::Delete) outcome = erase(key);

  Report report{outcome, recorder_.tally(), std::nullopt, moved_,
                operation.verb == Verb::Insert && !setup_.resizing.growsAfter ? size() : sizeBefore};
  if (outcome == Outcome::Inserted) {
    if (++copies_[key] > 1 && doubledKey_ == noKey) doubledKey_ = key;
    if (operation.value) values_[key] = *operation.value;
  }
  if (outcome == Outcome::Present && setup_.replacesValues) {
    values_.erase(key);
    if (operation.value) values_[key] = *operation.value;
  }
  const auto stored = values_.find(key);
  const bool isRefused = outcome == Outcome::Present && operation.value &&
                         (stored == values_.end() || stored->second != *operation.value);
  if (isRefused && unreplacedKey_ == noKey) unreplacedKey_ = key;
  if (stored != values_.end() && outcome != Outcome::Missing) report.value = stored->second;
  if (outcome == Outcome::Deleted && --copies_[key] == 0) values_.erase(key);
  return report;
}

void Dictionary::growFor(KeyId keys) {
  if (setup_.resizing.isOverfull(keys, size())) resize("grow", setup_.resizing.larger(keys, size()), keys);
}

Outcome Dictionary::insert(KeyId key) {
  if (isInsertingNewKey_ && !setup_.resizing.growsAfter) growFor(keyCount() + 1);
  KeyId homeless = noKey;
  Outcome outcome = current_.table->beginInsert(key, homeless);
  if (homeless != noKey) {
    outcome = rebuild(size(), homeless) ? Outcome::Inserted : Outcome::Failed;
    if (outcome == Outcome::Failed) current_.table->undoInsert(homeless);
  }
  if (outcome == Outcome::Inserted && setup_.resizing.growsAfter) growFor(keyCount());
  return outcome;
}

Outcome Dictionary::erase(KeyId key) {
  const Outcome outcome = current_.table->erase(key);
  if (outcome != Outcome::Deleted) return outcome;
  if (const auto choice = setup_.resizing.smaller(keyCount(), size())) resize("shrink", *choice, keyCount());
  return outcome;
}

std::optional<std::uint64_t> Dictionary::probesToFind(KeyId key) {
  Outcome outcome = Outcome::Missing;
  const std::uint64_t probes = recorder_.quietly([&] { outcome = current_.table->search(key); }).probes;
  return outcome == Outcome::Found ? std::optional(probes) : std::nullopt;
}

std::uint64_t Dictionary::probesToMissFrom(Slot home) {
  current_.hashes->placeStranger(home);
  return recorder_.quietly([&] { current_.table->search(FormulaHashes::stranger); }).probes;
}

std::vector<Slot> Dictionary::slotsOfMissFrom(Slot home) {
  current_.hashes->placeStranger(home);
  return recorder_.quietly([&] { current_.table->search(FormulaHashes::stranger); }).visited;
}

// The cells of an empty table like this one after the work, or none if that fails.
std::vector<Cell> Dictionary::onTwin(const std::function<bool(Table&)>& work) {
  const auto twin = strategy().make.recorded(size(), current_.conventions, *current_.hashes, recorder_);
  bool isWhole = true;
  recorder_.quietly([&] { isWhole = work(*twin); });
  recorder_.forgetWrites();
  std::vector<Cell> cells;
  for (Slot slot = 0; isWhole && slot < twin->slotCount(); ++slot) cells.push_back(twin->cell(slot));
  return cells;
}

std::vector<Cell> Dictionary::afterInserting(std::span<const KeyId> keys) {
  return onTwin([&](Table& twin) {
    return std::all_of(keys.begin(), keys.end(),
                       [&](KeyId key) { return twin.insert(key) == Outcome::Inserted; });
  });
}

std::vector<Cell> Dictionary::afterApplying(const std::vector<Cell>& cells, const Operation& operation) {
  return onTwin([&](Table& twin) {
    twin.load(cells);
    return perform(twin, operation) != Outcome::Failed;
  });
}

bool Dictionary::missDependsOnHomeOnly() const {
  return current_.conventions.path != PathShape::ByKey && current_.conventions.chain != ChainOrder::Sorted;
}

bool Dictionary::missesStartAt(Slot home) {
  if (!setup_.missesOverRange) return true;
  if (current_.range.empty()) current_.range = current_.hashes->formulas().hash.range(size());
  return current_.range[home];
}

JsonObject Dictionary::functions() const {
  const TableFormulas& formulas = current_.hashes->formulas();
  JsonObject functions{{"hash", formulas.hash.text()}};
  if (formulas.hash2) functions.add("hash2", formulas.hash2->text());
  return functions;
}

}  // namespace hashlab
