#include "subjects/table/exam/worked_table.hpp"

#include <algorithm>

#include "subjects/table/fields.hpp"
#include "subjects/table/limits.hpp"

namespace hashlab {

void refuseToMark(std::string_view field) {
  fail(field, "error.exercise.unmarkable",
       {{"slots", limits::markedSlots}, {"operations", limits::markedOperations}});
}

WorkedTable::WorkedTable(Scenario& scenario) {
  TableSetup setup = readTableSetups(scenario).front();
  const std::vector<Operation> given = readOperations(scenario, keys_);
  if (scenario.has("initial")) refuseToMark("initial");
  if (setup.size > limits::markedSlots) refuseToMark("size");
  if (given.size() > limits::markedOperations || setup.resizing.growsAfter || setup.resizing.minLoad)
    refuseToMark("ops");
  dictionary_ = std::make_unique<Dictionary>(std::move(setup), keys_);
  dictionary_->mute();
  for (const Operation& operation : given) apply(operation);

  // A key that is gone before the table grows has no operation left, and stays in front.
  for (const Operation& operation : operations_) {
    if (operation.verb != Verb::Insert) continue;
    std::erase(order_, operation.key);
    order_.push_back(operation.key);
  }
  solution_ = empty();
  for (const Operation& operation : operations_) solution_ = after(solution_, operation);
}

void WorkedTable::apply(const Operation& operation) {
  if (operation.verb == Verb::Search) return;
  if (operation.verb == Verb::Insert) {
    if (std::find(order_.begin(), order_.end(), operation.key) != order_.end()) refuseToMark("ops");
    order_.push_back(operation.key);
  }
  std::vector<Operation> moves;
  for (Slot slot = 0; slot < dictionary_->table().slotCount(); ++slot) {
    for (const KeyId key : dictionary_->table().cell(slot).keys) moves.push_back({Verb::Insert, key, {}});
  }
  const Slot size = dictionary_->size();
  const bool fails = dictionary_->apply(operation).outcome == Outcome::Failed;
  const bool needsRehash = dictionary_->rehashes() > 0 || (fails && dictionary_->strategy().rehashes);
  if (needsRehash || dictionary_->size() > limits::markedSlots) refuseToMark("ops");
  if (dictionary_->size() != size) operations_ = moves;
  operations_.push_back(operation);
}

bool WorkedTable::keysStay() const {
  const Strategy& strategy = dictionary_->strategy();
  const bool deletes = std::any_of(operations_.begin(), operations_.end(),
                                   [](const Operation& operation) { return operation.verb == Verb::Delete; });
  return (strategy.placesInTurn || strategy.linksSlots) &&
         !(deletes && dictionary_->setup().conventions.deletion == Deletion::Reinsert);
}

Placement WorkedTable::after(const Placement& table, const Operation& operation) {
  const std::vector<Cell> cells = dictionary_->afterApplying(table.cells(), operation);
  return cells.empty() ? table : table.turnedInto(cells);
}

}  // namespace hashlab
