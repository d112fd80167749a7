#pragma once

#include <memory>
#include <vector>

#include "subjects/queue/algorithm/binomial_queue.hpp"
#include "subjects/table/algorithm/counted_table.hpp"

namespace hashlab {

// The dictionary beside a queue, since heap order cannot find a key: a chained table with h(k) = k mod m,
// whose value for a key is the items that hold it.
class ItemIndex {
 public:
  // `keys` must already hold every key that will be asked for.
  explicit ItemIndex(const KeyBook& keys);

  struct Lookup {
    ItemId item;  // the one that took this key last, or none
    Slot slot;
    std::uint64_t probes;
  };
  Lookup find(KeyId key);
  void add(KeyId key, ItemId item);
  void remove(KeyId key, ItemId item);
  [[nodiscard]] Slot slots() const { return hashes_.size; }

 private:
  ArrayHashes hashes_;
  Counter counter_;
  std::unique_ptr<CountedTable> counted_;
  std::vector<std::vector<ItemId>> holders_;
};

}  // namespace hashlab
