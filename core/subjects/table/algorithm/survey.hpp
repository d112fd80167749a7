#pragma once

#include "subjects/table/algorithm/dictionary.hpp"

namespace hashlab {

// The mean probes of a table as it stands, found by searching for every key and from every home slot.
class Survey {
 public:
  explicit Survey(Dictionary& dictionary) : dictionary_(dictionary) {}

  // Goes on until `work()` reaches `workLimit`. True once every slot is done.
  bool advance(std::uint64_t workLimit);
  [[nodiscard]] std::uint64_t work() const { return hitProbes_ + missProbes_ + next_; }
  [[nodiscard]] bool finished() const { return next_ == dictionary_.table().slotCount(); }

  // Empty until finished, and where there is no such mean.
  [[nodiscard]] std::optional<Number> hit() const;
  [[nodiscard]] std::optional<Number> miss() const;
  // The size, load, means and theory, for the page.
  [[nodiscard]] JsonObject toJson() const;

 private:
  void survey(Slot slot);

  Dictionary& dictionary_;
  Slot next_ = 0;
  Slot tombstones_ = 0;
  std::uint64_t hits_ = 0;
  std::uint64_t hitProbes_ = 0;
  std::uint64_t misses_ = 0;
  std::uint64_t missProbes_ = 0;
  bool missIsUndefined_ = false;
};

// A reduced fraction as text, or null.
Json fractionOf(const std::optional<Number>& mean);

}  // namespace hashlab
