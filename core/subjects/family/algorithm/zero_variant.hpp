#pragma once

#include "subjects/family/algorithm/census.hpp"
#include "subjects/family/algorithm/formula_family.hpp"

namespace hashlab {

// Whether a family is universal once a = 0 is allowed, or excluded. Only the functions with a = 0 are
// counted for it; they are then added to the family's own counts, or taken from them.
class ZeroVariant {
 public:
  ZeroVariant(const FormulaFamily& family, ZeroSwitch edit);

  void advance();
  [[nodiscard]] bool finished() const { return !possible_ || census_.finished(); }
  // Null if the changed family could not be checked.
  [[nodiscard]] Json toJson(PairCounts counts) const;

 private:
  const FormulaFamily& family_;
  ZeroSwitch edit_;
  std::unique_ptr<FormulaFamily> zeros_;
  Census census_;
  std::uint32_t count_;
  bool possible_;
};

}  // namespace hashlab
