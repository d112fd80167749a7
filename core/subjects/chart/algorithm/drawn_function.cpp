#include "subjects/chart/algorithm/drawn_function.hpp"

namespace hashlab {
namespace {

constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;
constexpr std::size_t keyBytes = 8;
constexpr std::size_t byteValues = 256;

// (left·right + addend) mod 2^61 − 1 with no division, as 2^61 is 1 there. Far quicker than mulMod in wasm.
std::uint64_t multiplyAdd(std::uint64_t left, std::uint64_t right, std::uint64_t addend) {
  constexpr std::uint64_t half = 0xFFFF'FFFF;
  const std::uint64_t low = (left & half) * (right & half);
  const std::uint64_t middle = (left >> 32U) * (right & half) + (left & half) * (right >> 32U);
  const std::uint64_t high = (left >> 32U) * (right >> 32U);
  std::uint64_t sum =
      (high << 3U) + (middle >> 29U) + ((middle << 32U) & prime) + (low >> 61U) + (low & prime) + addend;
  sum = (sum & prime) + (sum >> 61U);
  return sum >= prime ? sum - prime : sum;
}

}  // namespace

DrawnFunction::DrawnFunction(const Design& design, Random random) : kind_(design.family) {
  if (kind_ == HashKind::CarterWegman) {
    numbers_ = Polynomial::drawLine(random, prime).coefficients;
  } else if (kind_ == HashKind::Polynomial) {
    numbers_ = Polynomial::draw(random, prime, design.degree + 1).coefficients;
  } else {
    numbers_.resize(kind_ == HashKind::Tabulation ? keyBytes * byteValues : 1);
    for (std::uint64_t& number : numbers_) number = random.next();
  }
}

Slot DrawnFunction::slot(std::uint64_t key, Slot size) const {
  std::uint64_t value = 0;
  if (kind_ == HashKind::Random) {
    value = Random::stream(numbers_[0], key).next();
  } else if (kind_ == HashKind::MultiplyShift) {
    // For a size of 2^t, the product's top t bits.
    value = (((numbers_[0] | 1U) * key) >> 32U) * size >> 32U;
  } else if (kind_ == HashKind::Tabulation) {
    for (std::size_t place = 0; place < keyBytes; ++place, key /= byteValues) {
      value ^= numbers_[place * byteValues + key % byteValues];
    }
  } else {
    for (const std::uint64_t coefficient : numbers_) value = multiplyAdd(value, key, coefficient);
  }
  return static_cast<Slot>(value % size);
}

}  // namespace hashlab
