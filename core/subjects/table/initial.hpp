#pragma once

#include "subjects/table/algorithm/dictionary.hpp"

namespace hashlab {

// The starting table that `initial` gives.
class InitialTable {
 public:
  InitialTable(const Scenario& scenario, KeyBook& keys);

  // Empty if there is no starting table.
  [[nodiscard]] std::optional<Slot> size() const;
  // Fails where the table is not one of this strategy, and warns of a key that a search would not find.
  void loadInto(Dictionary& dictionary, Scenario& scenario) const;
  // Without the checks, for a twin of a dictionary that has passed them.
  void copyInto(Dictionary& dictionary) const;

 private:
  void checkShape(const Dictionary& dictionary) const;

  Source source_;
  const KeyBook& keys_;
  std::vector<Cell> cells_;
  std::vector<std::size_t> offsets_;  // of each cell in the text
  std::map<KeyId, std::string> values_;
  std::optional<Slot> secondStart_;
};

}  // namespace hashlab
