#pragma once

#include "subjects/table/algorithm/dictionary.hpp"

namespace hashlab {

// Runs operations on a table without a trace, and notes the teaching points that they show.
class Rehearsal {
 public:
  Rehearsal(TableSetup setup, const KeyBook& keys);

  // False if the operation fails, or is too long to do by hand.
  bool apply(const Operation& operation);
  // Notes the point "order" if these keys give another table, both in this order and in its reverse.
  void tryOtherOrders(std::vector<KeyId> keys);
  [[nodiscard]] const std::vector<std::string_view>& points() const { return points_; }

 private:
  using Cells = std::vector<Cell>;

  [[nodiscard]] Cells cells() const;
  void note(std::string_view point, bool isShown);
  void notePath(const Operation& operation, const Dictionary::Report& report, const Cells& before);
  void noteMoves(const Operation& operation, const Cells& before, const Cells& after);

  const KeyBook& keys_;
  Dictionary dictionary_;
  Cells cells_;
  std::optional<Slot> firstStep_;
  std::vector<std::string_view> points_;
};

}  // namespace hashlab
