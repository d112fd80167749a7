#pragma once

#include "subjects/table/algorithm/dictionary.hpp"
#include "subjects/table/exam/placement.hpp"

namespace hashlab {

// A scenario's final table, and the rule by which it came about.
class WorkedTable {
 public:
  // Fails unless the scenario is like an exercise: small, begun empty, and with one insert for each key.
  explicit WorkedTable(Scenario& scenario);

  [[nodiscard]] const KeyBook& keys() const { return keys_; }
  // What fills the final table from empty. After growth that begins with the old table's keys in slot order.
  [[nodiscard]] const std::vector<Operation>& operations() const { return operations_; }
  // Every key that is inserted, in the order of those operations.
  [[nodiscard]] const std::vector<KeyId>& order() const { return order_; }
  [[nodiscard]] const Placement& solution() const { return solution_; }
  [[nodiscard]] Placement empty() const { return {dictionary_->table().slotCount(), keys_.size()}; }
  [[nodiscard]] bool isChained() const { return dictionary_->strategy().isChained(); }
  // No operation moves a key other than its own.
  [[nodiscard]] bool keysStay() const;
  // What the rule makes of any table, right or wrong. An operation that fails changes nothing.
  [[nodiscard]] Placement after(const Placement& table, const Operation& operation);

 private:
  void apply(const Operation& operation);

  KeyBook keys_;
  std::unique_ptr<Dictionary> dictionary_;
  std::vector<Operation> operations_;
  std::vector<KeyId> order_;
  Placement solution_{0, 0};
};

// For a scenario or an answer that the page never sends.
[[noreturn]] void refuseToMark(std::string_view field);

}  // namespace hashlab
