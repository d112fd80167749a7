#pragma once

#include "subjects/table/algorithm/formula_hashes.hpp"

namespace hashlab {

// In the order of the field's values.
enum class TableFamily { Typed, CarterWegman, Polynomial };

// The hash functions that one table draws in its life. Stored seeds rely on the order of the draws.
class FunctionDraws {
 public:
  // `keys` must hold every key of the scenario, as the prime has to tell them all apart.
  FunctionDraws(const KeyBook& keys, std::uint64_t seed, std::uint64_t draw);

  void redraw(TableFormulas& formulas, TableFamily family, Slot size, bool secondToo);

 private:
  Random random_;
  Number span_;
};

}  // namespace hashlab
