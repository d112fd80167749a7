#pragma once

#include <cstdint>

#include "formula/tree.hpp"

namespace hashlab {

// The textbook method that a formula amounts to.
struct Method {
  enum class Kind : std::uint8_t { Other, Division, Multiplication, MultiplyShift };
  Kind kind = Kind::Other;
  // Division is k mod `modulus`; multiplication is ⌊modulus·(k·factor mod 1)⌋.
  Number factor;
  Number modulus;
  // Multiply-shift keeps the bits low..high-1 of k·factor.
  std::int64_t low = 0;
  std::int64_t high = 0;
};

// The program with `size` in place of m, and what that makes constant worked out.
Tree atSize(Tree program, std::uint64_t size);
// Goes by what the operations compute, not by their spelling or order.
Method recognise(const Tree& program, std::uint64_t size);
// The t for which `number` is 2^t, or -1 if there is none up to 128.
std::int64_t exponentOfTwo(const Number& number);

}  // namespace hashlab
