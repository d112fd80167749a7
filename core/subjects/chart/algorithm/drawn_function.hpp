#pragma once

#include "subjects/chart/algorithm/design.hpp"

namespace hashlab {

// One member of a family, for keys below 2^61 − 1. Stored seeds rely on the order of the draws.
class DrawnFunction {
 public:
  DrawnFunction(const Design& design, Random random);

  [[nodiscard]] Slot slot(std::uint64_t key, Slot size) const;
  [[nodiscard]] std::size_t numbersDrawn() const { return numbers_.size(); }

 private:
  HashKind kind_;
  // Coefficients with the highest power's first, table entries, a multiplier or a seed.
  std::vector<std::uint64_t> numbers_;
};

}  // namespace hashlab
