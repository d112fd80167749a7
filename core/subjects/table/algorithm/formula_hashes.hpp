#pragma once

#include <array>
#include <optional>

#include "hashing/hash_function.hpp"
#include "subjects/table/algorithm/key_book.hpp"

namespace hashlab {

struct TableFormulas {
  HashFunction hash;
  std::optional<HashFunction> hash2;
  std::optional<Formula> probe;
  // What `probe` takes for i at each try, if not the try's number.
  std::vector<Number> offsets = {};
  Slot firstSlot = 0;

  // Tells the functions whose values are slots of `firstSlot`.
  void numberSlots();
};

// `probe` is a formula in the key, the size, h, h2 and i.
Vocabulary probeVocabulary();
Formula readProbe(const Source& source, Scenario& scenario);
bool usesSecondHash(const Formula& probe);

// Hash values from the formulas that a user typed, for a table of one size.
class FormulaHashes {
  using ProbeValues = std::array<Number, 5>;

 public:
  // Stands for any absent key whose home is the slot given to `placeStranger`.
  static constexpr KeyId stranger = noKey - 2;

  class Path {
   public:
    [[nodiscard]] Slot slot() const;
    void advance();

   private:
    friend class FormulaHashes;
    Path(const FormulaHashes& hashes, ProbeValues values) : hashes_(&hashes), values_(std::move(values)) {}
    const FormulaHashes* hashes_;
    ProbeValues values_;
    std::uint32_t attempt_ = 0;
  };

  FormulaHashes(TableFormulas formulas, const KeyBook& keys, Slot size);

  [[nodiscard]] Slot home(KeyId key) const;
  [[nodiscard]] Path path(KeyId key) const { return {*this, probeValues(key, 0)}; }
  // The slot that the second function gives.
  [[nodiscard]] Slot second(KeyId key) const;
  // The next slot of every path, where the shape is linear.
  [[nodiscard]] Slot after(Slot slot) const { return (slot + *stride_) % size_; }
  // Whether the hash value is a slot as it stands, without being reduced.
  [[nodiscard]] bool fits(KeyId key) const;
  [[nodiscard]] bool precedes(KeyId left, KeyId right) const {
    return comesBefore(keys_[left], keys_[right]);
  }

  [[nodiscard]] Slot size() const { return size_; }
  // After so many a probe sequence gives up.
  [[nodiscard]] std::uint32_t tries() const {
    return formulas_.offsets.empty() ? size_ : formulas_.offsets.size();
  }
  // From the number of a slot, or any value that stands for it, to its position, and back.
  [[nodiscard]] Slot positionOf(const Number& value) const {
    return static_cast<Slot>((value.residue(size_) + size_ - formulas_.firstSlot) % size_);
  }
  [[nodiscard]] Slot numberOf(Slot position) const { return position + formulas_.firstSlot; }
  [[nodiscard]] const TableFormulas& formulas() const { return formulas_; }
  [[nodiscard]] PathShape pathShape() const;
  void placeStranger(Slot home) { strangerHome_ = home; }

  // What `probe` gives from this home, before it is reduced to the number of a slot.
  [[nodiscard]] Number probeValue(KeyId key, std::uint32_t attempt, Slot home) const;

  // How h, and h2 if there is one, are worked out for the key.
  [[nodiscard]] JsonArray hashWorking(KeyId key) const;
  [[nodiscard]] std::vector<std::string> probeLines(KeyId key, std::uint32_t attempt) const;
  [[nodiscard]] JsonObject probeWorking(KeyId key, std::uint32_t attempt) const;

 private:
  [[nodiscard]] Slot slotOf(KeyId key, const HashFunction& function, std::vector<Slot>& known) const;
  [[nodiscard]] ProbeValues probeValues(KeyId key, std::uint32_t attempt) const;
  [[nodiscard]] Number valueOfI(std::uint32_t attempt) const;
  [[nodiscard]] JsonObject describeWorking(const char* name, const std::vector<std::string>& lines,
                                           const std::optional<Number>& slotValue) const;
  [[nodiscard]] bool pathDependsOnKey() const;
  [[nodiscard]] std::optional<Slot> findStride() const;

  TableFormulas formulas_;
  const KeyBook& keys_;
  Slot size_;
  Slot strangerHome_ = 0;
  // By key, noSlot until asked for: a key is hashed again at every eviction and for every mean.
  mutable std::vector<Slot> homes_;
  mutable std::vector<Slot> seconds_;
  // c, where the probe sequence is h + c·i.
  std::optional<Slot> stride_;
};

}  // namespace hashlab
