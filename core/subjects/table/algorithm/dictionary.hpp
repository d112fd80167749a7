#pragma once

#include <functional>
#include <map>
#include <memory>
#include <span>

#include "subjects/table/algorithm/function_draws.hpp"
#include "subjects/table/algorithm/resizing.hpp"
#include "subjects/table/algorithm/strategy.hpp"

namespace hashlab {

enum class Verb { Insert, Search, Delete };

struct Operation {
  Verb verb;
  KeyId key;
  std::optional<std::string> value;
};

Outcome perform(Table& table, const Operation& operation);

struct TableSetup {
  const Strategy* strategy;
  Slot size;
  TableFormulas formulas;
  // The field that the probe sequence came from.
  std::string probeField = "probe";
  Conventions conventions = {};
  Resizing resizing = {};
  TableFamily family = TableFamily::Typed;
  std::uint64_t seed = 1;
  std::uint64_t draw = 1;
  bool missesOverRange = false;
  bool replacesValues = false;
};

// A table with its values and its trace, through every resize and rehash: what an animation shows.
class Dictionary {
 public:
  // `keys` must be complete, and outlive the dictionary.
  Dictionary(TableSetup setup, const KeyBook& keys);
  // Before any operation.
  void load(const std::vector<Cell>& cells, const std::map<KeyId, std::string>& values);

  void listen(StepListener& listener) { recorder_.listen(listener); }
  void mute() { recorder_.mute(); }

  struct Report {
    Outcome outcome;
    Recorder::Tally tally;
    std::optional<std::string> value;
    KeyId moved;  // into a new table
    Slot size;    // of the table that was probed
  };
  Report apply(const Operation& operation);

  // Searches that leave no trace, for the means.
  std::optional<std::uint64_t> probesToFind(KeyId key);
  std::uint64_t probesToMissFrom(Slot home);
  std::vector<Slot> slotsOfMissFrom(Slot home);
  // The table that these inserts give from an empty one, as large as this and with its functions. Empty if
  // one of them fails.
  std::vector<Cell> afterInserting(std::span<const KeyId> keys);
  // The same for one operation on a table with these cells, wherever their keys belong.
  std::vector<Cell> afterApplying(const std::vector<Cell>& cells, const Operation& operation);
  [[nodiscard]] bool missDependsOnHomeOnly() const;
  bool missesStartAt(Slot home);

  [[nodiscard]] const TableSetup& setup() const { return setup_; }
  [[nodiscard]] const Strategy& strategy() const { return *setup_.strategy; }
  [[nodiscard]] const Table& table() const { return *current_.table; }
  [[nodiscard]] const FormulaHashes& hashes() const { return *current_.hashes; }
  [[nodiscard]] const Recorder& recorder() const { return recorder_; }
  [[nodiscard]] Slot size() const { return current_.hashes->size(); }
  [[nodiscard]] KeyId keyCount() const { return table().keyCount(); }
  [[nodiscard]] const std::map<KeyId, std::string>& values() const { return values_; }
  [[nodiscard]] Theory theory() const { return strategy().expects(size(), keyCount(), current_.conventions); }
  // {hash, hash2} as they could be typed.
  [[nodiscard]] JsonObject functions() const;
  [[nodiscard]] std::uint32_t rehashes() const { return rehashes_; }
  [[nodiscard]] std::uint32_t resizes() const { return resizes_; }
  [[nodiscard]] std::uint64_t rebuildWork() const { return rebuildWork_; }
  // The first key that an insert stored a second time, which some conventions allow.
  [[nodiscard]] KeyId doubledKey() const { return doubledKey_; }
  // The first key whose insert brought a value that was not taken.
  [[nodiscard]] KeyId unreplacedKey() const { return unreplacedKey_; }
  [[nodiscard]] bool isInsertingNewKey() const { return isInsertingNewKey_; }

 private:
  // A table of one size with one set of functions.
  struct Generation {
    std::unique_ptr<FormulaHashes> hashes;
    Conventions conventions;
    std::unique_ptr<Table> table;
    std::vector<bool> range = {};  // found when first needed
  };
  struct Mover {
    KeyId key;
    Slot from;  // noSlot for a homeless key
  };

  Generation generation(Slot size, const TableFormulas& formulas);
  std::vector<Cell> onTwin(const std::function<bool(Table&)>& work);
  Outcome insert(KeyId key);
  void growFor(KeyId keys);
  Outcome erase(KeyId key);

  // In dictionary_rebuild.cpp.
  void resize(const char* fact, const SizeChoice& choice, KeyId keys);
  bool rebuild(Slot size, KeyId homeless);
  bool takesAll(Slot size, const TableFormulas& formulas, const std::vector<Mover>& movers);
  void moveAll(const std::vector<Mover>& movers);

  TableSetup setup_;
  const KeyBook& keys_;
  FunctionDraws draws_;
  Recorder recorder_;
  Generation current_;
  bool functionsAreDrawn_;
  std::map<KeyId, std::string> values_;
  std::vector<std::uint32_t> copies_;
  KeyId doubledKey_ = noKey;
  KeyId unreplacedKey_ = noKey;
  std::size_t operationCount_ = 0;
  bool isInsertingNewKey_ = false;
  KeyId moved_ = 0;
  std::uint32_t rehashes_ = 0;
  std::uint32_t resizes_ = 0;
  std::uint64_t rebuildWork_ = 0;
};

}  // namespace hashlab
