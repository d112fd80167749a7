#pragma once

#include "numbers/number.hpp"
#include "numbers/random.hpp"

namespace hashlab {

// A member of Carter and Wegman's family ((a·k + b) mod p) mod m. Stored seeds rely on the draw.
struct UniversalDraw {
  // p is the first of 2^31 − 1, 2^61 − 1 and 2^127 − 1 above `largest`, which must be below the last.
  UniversalDraw(const Number& largest, Random random);
  [[nodiscard]] std::uint64_t slot(const Number& key, std::uint64_t size) const {
    return (a * key + b).mod(p).residue(size);
  }

  Number p;
  Number a;
  Number b;
};

}  // namespace hashlab
