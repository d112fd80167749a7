#pragma once

#include "subjects/table/algorithm/dictionary.hpp"

namespace hashlab {

// Follows the cycles of the cuckoo graph, in which each key joins its two slots. A new key counts from the
// step that hashes it. Evictions only turn edges round, so they change no cycle.
class Cycles final : public StepListener {
 public:
  // No picture has room for a longer cycle. Leaving those out bounds the work and the bytes of a step.
  static constexpr std::size_t mostSlots = 32;

  // It is there after `from` steps, and gone after `until`.
  struct Cycle {
    std::vector<Slot> slots;
    std::size_t from;
    std::optional<std::size_t> until = std::nullopt;
  };

  explicit Cycles(const Dictionary& dictionary) : dictionary_(dictionary) { startTable(); }

  void stepped(const Event& event) override;
  [[nodiscard]] const std::vector<Cycle>& all() const { return cycles_; }
  [[nodiscard]] JsonArray toJson() const;

 private:
  [[nodiscard]] std::size_t position() const { return dictionary_.recorder().steps().size(); }
  [[nodiscard]] std::vector<Slot> pathFrom(Slot slot) const;
  void startTable();
  void join(Slot first, Slot second);
  void keepLast();

  const Dictionary& dictionary_;
  std::vector<Cycle> cycles_;
  // Stored keys make at most one cycle in each component, so a slot names its cycle.
  std::vector<std::optional<std::size_t>> cycleAt_;
  bool lastAwaitsItsKey_ = false;
};

}  // namespace hashlab
