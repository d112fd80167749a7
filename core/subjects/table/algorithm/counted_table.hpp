#pragma once

#include "subjects/table/algorithm/array_hashes.hpp"
#include "subjects/table/algorithm/counter.hpp"

namespace hashlab {

// A table that counts its probes and can take many keys in one call. In wasm, a virtual call for each key
// costs about as much as the key's probes.
class CountedTable {
 public:
  CountedTable() = default;
  CountedTable(const CountedTable&) = delete;
  CountedTable& operator=(const CountedTable&) = delete;
  virtual ~CountedTable() = default;

  struct Progress {
    std::uint32_t done;
    bool lastFailed;
  };

  virtual Table& table() = 0;

  // Both take at least one key, and stop early once the counter reaches `probeLimit`.
  // This inserts the numbers from `first` on, and also stops after one that finds no slot.
  virtual Progress insertEach(KeyId first, std::uint32_t count, std::uint64_t probeLimit) = 0;
  virtual std::uint32_t searchEach(std::span<const KeyId> keys, std::uint64_t probeLimit) = 0;
};

template <template <class, class> class Implementation>
class Counted final : public CountedTable {
 public:
  Counted(Slot size, const Conventions& conventions, const ArrayHashes& hashes, Counter& counter)
      : table_(size, conventions, hashes, counter), counter_(counter) {}

  Table& table() override { return table_; }

  [[gnu::flatten]] Progress insertEach(KeyId first, std::uint32_t count, std::uint64_t probeLimit) override {
    for (std::uint32_t done = 0;;) {
      const bool failed = table_.insert(first + done++) != Outcome::Inserted;
      if (failed || done == count || counter_.probes >= probeLimit) return {done, failed};
    }
  }

  [[gnu::flatten]] std::uint32_t searchEach(std::span<const KeyId> keys, std::uint64_t probeLimit) override {
    for (std::uint32_t done = 0;;) {
      table_.search(keys[done++]);
      if (done == keys.size() || counter_.probes >= probeLimit) return done;
    }
  }

 private:
  Implementation<ArrayHashes, Counter> table_;
  const Counter& counter_;
};

}  // namespace hashlab
