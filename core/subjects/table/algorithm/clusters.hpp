#pragma once

#include <set>

#include "subjects/table/algorithm/dictionary.hpp"

namespace hashlab {

// Follows the cluster round the home slot of the key last hashed: the unbroken run of slots that hold a key
// or a tombstone, which may wrap past the end.
class Clusters final : public StepListener {
 public:
  explicit Clusters(const Dictionary& dictionary) : dictionary_(dictionary) { startTable(); }

  void stepped(const Event& event) override;
  // Each change as {from, first, length}: from that many steps on, the cluster is these slots. The length
  // is 0 for a free home slot, and for a table that has no free slot to end a run.
  [[nodiscard]] const JsonArray& changes() const { return changes_; }

 private:
  struct Run {
    Slot first = 0;
    Slot length = 0;
    bool operator==(const Run&) const = default;
  };

  void startTable();
  void update(Slot slot);
  [[nodiscard]] Run runAround(Slot slot) const;

  const Dictionary& dictionary_;
  std::vector<bool> isUsed_;
  // The slots that differ in use from the slot before, so that no step walks along a run.
  std::set<Slot> borders_;
  Slot home_ = noSlot;
  Run run_;
  JsonArray changes_;
};

}  // namespace hashlab
