#include "subjects/function/algorithm/universal_draw.hpp"

namespace hashlab {
namespace {

// Uniform on least..prime-1 for a prime 2^e − 1. At most two of the 2^e draws are thrown away.
Number drawFrom(const Number& least, const Number& prime, Random& random) {
  Number drawn = prime;
  while (drawn == prime || drawn < least) {
    const Number high = Number::fromUnsigned(random.next()).shiftLeft(64);
    drawn = (high + Number::fromUnsigned(random.next())).mod(prime + 1);
  }
  return drawn;
}

Number primeAbove(const Number& largest) {
  Number prime;
  for (const int exponent : {31, 61, 127}) {
    if (!(largest < prime)) prime = Number(2).power(exponent) - 1;
  }
  return prime;
}

}  // namespace

UniversalDraw::UniversalDraw(const Number& largest, Random random)
    : p(primeAbove(largest)), a(drawFrom(1, p, random)), b(drawFrom(0, p, random)) {}

}  // namespace hashlab
