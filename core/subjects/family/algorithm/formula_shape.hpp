#pragma once

#include "subjects/family/algorithm/parameters.hpp"

// What can be told about a family from the shape of its formula.
namespace hashlab {

// The "3" of "((ax + b) mod 5) mod 3", as a formula. Empty if the last step is not a mod.
std::string finalModulus(const Tree& tree);

// A parameter times a power of the key.
struct Term {
  std::size_t valueIndex;
  std::string power;  // "x²", "x" or ""
};

// Empty unless what stands under the formula's mods is a sum with one such term for each parameter.
std::vector<Term> termsOf(const Tree& tree, const std::vector<Parameter>& parameters);

// "4x+4". Empty if there are no terms, or a coefficient is not a small whole number.
std::optional<std::string> writeSum(const std::vector<Term>& terms, std::span<const Number> values);

}  // namespace hashlab
