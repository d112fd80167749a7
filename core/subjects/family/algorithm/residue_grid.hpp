#pragma once

#include "subjects/family/algorithm/formula_family.hpp"
#include "subjects/family/algorithm/pair_counts.hpp"

namespace hashlab {

// A way to read a family as ((ax + b) mod p) mod m: which parameters play a and b, and what p is.
struct LinearReading {
  std::uint32_t modulus;
  std::optional<std::size_t> a;  // among a formula's values; without it a = 1
  std::optional<std::size_t> b;  // without it b = 0
};

// Counts the functions on each cell (r, s) = (ax + b, ay + b) mod p, a slice at a time.
// The formula's spelling is never read, only its numbers: each plausible reading is held to the family's
// values, on the pair under every function and on all keys under a spread of them, and dropped at a mismatch.
class ResidueGrid {
 public:
  ResidueGrid(const FormulaFamily& family, KeyPair pair);

  void advance();
  [[nodiscard]] bool finished() const { return !recognised() || next_ == family_.count(); }
  [[nodiscard]] double progress() const { return static_cast<double>(next_) / family_.count(); }
  [[nodiscard]] bool recognised() const { return !readings_.empty(); }

  // The rest needs a recognised family.
  [[nodiscard]] const LinearReading& reading() const { return readings_.back(); }
  [[nodiscard]] std::uint32_t at(std::uint32_t r, std::uint32_t s) const {
    return cells_[r * reading().modulus + s];
  }
  // The first function on a cell. Kept only for a grid small enough to label.
  [[nodiscard]] std::optional<std::uint32_t> firstAt(std::uint32_t r, std::uint32_t s) const;
  // Of the functions with a ≡ 0.
  [[nodiscard]] std::uint32_t constants() const { return constants_; }

 private:
  void startReading();
  [[nodiscard]] bool place(std::uint32_t function);

  const FormulaFamily& family_;
  KeyPair pair_;
  std::vector<LinearReading> readings_;  // the likeliest last
  std::uint32_t stride_;                 // between functions that are checked on all keys
  std::vector<std::uint32_t> residues_;  // of the keys
  std::vector<std::uint32_t> slots_;
  std::vector<std::uint32_t> cells_;
  std::vector<std::uint32_t> firsts_;
  std::uint32_t constants_ = 0;
  std::uint32_t next_ = 0;
};

}  // namespace hashlab
