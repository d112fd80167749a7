#pragma once

#include <cstdint>
#include <vector>

#include "keys/key.hpp"

namespace hashlab {

// The dot product or Horner's rule, on a key cut into words: its digits in base `radix`, highest first.
struct WordHash {
  struct Step {
    Number word;
    Number factor;
    Number sum;  // before it is reduced
  };

  bool isHorner = false;
  std::uint64_t radix = 256;
  Number modulus;
  // Horner's one factor, or one for each word. The last goes with the key's last word.
  std::vector<Number> factors;

  // Fails on a negative key, and on one with more words than the dot product has factors.
  [[nodiscard]] std::vector<Step> steps(const Key& key, bool reducing = true) const;
  [[nodiscard]] Number value(const Key& key) const { return steps(key).back().sum.mod(modulus); }
};

}  // namespace hashlab
