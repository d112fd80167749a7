#pragma once

#include <memory>

#include "subjects/family/algorithm/family.hpp"
#include "subjects/family/algorithm/family_batch.hpp"
#include "subjects/family/algorithm/formula_shape.hpp"
#include "subjects/family/algorithm/parameters.hpp"

namespace hashlab {

// One function for each combination of a formula's parameters.
class FormulaFamily : public Family {
 public:
  // A value of the formula that was not a slot, and so was reduced.
  struct Reduction {
    std::uint32_t function;
    std::size_t key;
    Number value;
  };

  FormulaFamily(std::vector<Key> keys, std::uint32_t size, Formula formula, ParameterSpace space);

  [[nodiscard]] std::uint32_t count() const override { return count_; }
  [[nodiscard]] std::uint32_t value(std::uint32_t function, std::size_t key) const override;
  void values(std::uint32_t function, std::span<std::uint32_t> slots) const override;
  void valuesOfKey(std::size_t key, std::uint32_t first, std::span<std::uint32_t> slots) const override;
  [[nodiscard]] std::size_t valueCost() const override;
  [[nodiscard]] JsonObject parameters(std::uint32_t function) const override;
  [[nodiscard]] std::string label(std::uint32_t function) const override;

  // The functions with one parameter held at 0, whether or not its range has that value.
  [[nodiscard]] std::unique_ptr<FormulaFamily> withZeroFor(std::size_t parameter) const;
  [[nodiscard]] const Formula& formula() const { return formula_; }
  [[nodiscard]] const ParameterSpace& space() const { return space_; }
  // Among the values worked out so far.
  [[nodiscard]] const std::optional<Reduction>& firstReduction() const { return firstReduction_; }

 private:
  std::uint32_t slotOf(std::uint32_t function, std::size_t key, std::span<Number> values) const;

  void noteReduction(std::uint32_t function, std::size_t key) const;

  Formula formula_;
  ParameterSpace space_;
  std::uint32_t count_;
  std::vector<Term> terms_;
  mutable FamilyBatch batch_;
  mutable std::optional<Reduction> firstReduction_;
};

}  // namespace hashlab
