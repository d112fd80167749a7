// The slow half of Number. Boost takes long to compile, so no other file includes it.
#define BOOST_NO_CXX98_FUNCTION_BASE  // Boost 1.74 would use std::unary_function, which libc++ has dropped.
#include <algorithm>
#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <limits>

#include "base/effort.hpp"
#include "base/limits.hpp"
#include "numbers/number.hpp"

namespace hashlab {
namespace {

// Without expression templates, each operation is instantiated once.
using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

constexpr int places = 512;
constexpr int worstError = -64;
// An error exponent so low that no sum of magnitudes lifts it into the range of real ones.
constexpr int exact = -1'000'000;

int bitLength(const Integer& value) { return value.is_zero() ? 0 : static_cast<int>(msb(abs(value))) + 1; }

// In words of 32 bits on every platform, so that effort is reckoned alike.
std::uint64_t wordsOf(const Integer& value) {
  const auto& limbs = value.backend();
  const std::size_t bits =
      8 * sizeof *limbs.limbs() * (limbs.size() - 1) + std::bit_width(limbs.limbs()[limbs.size() - 1]);
  return bits / 32 + 1;
}

Integer powerOfTwo(int exponent) { return Integer(1) << static_cast<unsigned>(exponent); }

Integer floorQuotient(const Integer& dividend, const Integer& positiveDivisor) {
  effort::spend(3 * wordsOf(dividend) * wordsOf(positiveDivisor));
  if (dividend.sign() >= 0) return dividend / positiveDivisor;
  return (dividend - positiveDivisor + Integer(1)) / positiveDivisor;
}

Integer commonDivisor(Integer left, Integer right) {
  while (!right.is_zero()) {
    effort::spend(150 + 15 * wordsOf(left));
    left = left % right;
    left.swap(right);
  }
  return left;
}

Integer raised(const Integer& base, unsigned exponent) {
  Integer result = 1;
  for (unsigned i = 0; i < exponent; ++i) result = result * base;
  return result;
}

// Newton's method from above: it falls until it reaches the floor of the root.
Integer floorRoot(const Integer& value, unsigned degree) {
  if (value.is_zero()) return value;
  Integer root = powerOfTwo(bitLength(value) / static_cast<int>(degree) + 1);
  while (true) {
    effort::spend(1'000 + 3 * wordsOf(value) * wordsOf(value));
    Integer next = (root * Integer(degree - 1) + value / raised(root, degree - 1)) / Integer(degree);
    if (next >= root) return root;
    root.swap(next);
  }
}

// A longer shift has the same effect as one by the most bits of a number.
unsigned shiftDistance(const Number& distance) {
  if (distance < 0) throw ArithmeticError(Fault::Shift);
  constexpr auto most = static_cast<std::int64_t>(limits::numberBits);
  return static_cast<unsigned>(std::min(distance.floor().toInt64().value_or(most), most));
}

std::string decimalDigits(Integer value) {
  effort::spend(15 * wordsOf(value) * wordsOf(value));
  const Integer chunk = 1'000'000'000;
  const std::string sign = value.sign() < 0 ? "-" : "";
  std::string digits;
  for (value = abs(value); value >= chunk; value = value / chunk) {
    digits.insert(0, std::to_string((value % chunk + chunk).convert_to<std::uint64_t>()).substr(1));
  }
  return sign + std::to_string(value.convert_to<std::uint64_t>()) + digits;
}

}  // namespace

struct Number::Big {
  Integer top;
  Integer bottom = 1;  // positive
  int error = exact;   // the true value is within 2^error

  static Big of(const Number& number) { return number.big_ ? *number.big_ : Big{number.small_}; }
  // Both operands of an operation that multiplies them.
  static std::pair<Big, Big> of(const Number& left, const Number& right) {
    std::pair both{of(left), of(right)};
    effort::spend(3 * both.first.words() * both.second.words());
    return both;
  }
  [[nodiscard]] std::uint64_t words() const { return wordsOf(top) + wordsOf(bottom); }
  [[nodiscard]] bool isExact() const { return error < exact / 2; }
  // The absolute value lies between 2^(magnitude-2) and 2^magnitude.
  [[nodiscard]] int magnitude() const { return bitLength(top) - bitLength(bottom) + 1; }
  [[nodiscard]] Integer floor() const { return floorQuotient(top, bottom); }

  // Every result passes through here, so that equal numbers have one form.
  static Number finish(Big value) {
    value.isExact() ? value.reduce() : value.round();
    if (static_cast<std::size_t>(std::max(bitLength(value.top), bitLength(value.bottom))) >
        limits::numberBits) {
      throw ArithmeticError(Fault::TooLarge);
    }
    using Limits = std::numeric_limits<std::int64_t>;
    if (value.bottom == 1 && value.top >= Integer(Limits::min()) && value.top <= Integer(Limits::max())) {
      return value.top.convert_to<std::int64_t>();
    }
    Number number;
    number.big_ = std::make_shared<const Big>(std::move(value));
    return number;
  }

  void reduce() {
    error = exact;
    if (bottom == 1) return;
    const Integer divisor = commonDivisor(boost::multiprecision::abs(top), bottom);
    top = top / divisor;
    bottom = bottom / divisor;
  }

  void round() {
    error = std::max(error, -places) + 1;
    if (error > worstError) throw ArithmeticError(Fault::Imprecise);
    const Integer one = powerOfTwo(places);
    top = floorQuotient(top * one, bottom);
    bottom = one;
    const Integer nearest = floorQuotient(top + powerOfTwo(places - 1), one);
    if (boost::multiprecision::abs(top - nearest * one) <= powerOfTwo(places + error)) *this = {nearest};
  }
};

Number Number::slowSum(const Number& left, const Number& right, bool subtract) {
  const auto [a, b] = Big::of(left, right);
  const Integer first = a.top * b.bottom;
  const Integer second = b.top * a.bottom;
  return Big::finish(
      {subtract ? first - second : first + second, a.bottom * b.bottom, std::max(a.error, b.error) + 1});
}

Number Number::slowProduct(const Number& left, const Number& right) {
  const auto [a, b] = Big::of(left, right);
  const int error = std::max(a.error + b.magnitude(), b.error + a.magnitude()) + 2;
  return Big::finish({a.top * b.top, a.bottom * b.bottom, error});
}

Number Number::slowQuotient(const Number& left, const Number& right) {
  const auto [a, b] = Big::of(left, right);
  const int error = std::max(a.error, b.error + a.magnitude() - b.magnitude() + 2) - b.magnitude() + 4;
  return Big::finish(
      {a.top * b.bottom * Integer(b.top.sign()), a.bottom * boost::multiprecision::abs(b.top), error});
}

int Number::slowCompare(const Number& left, const Number& right) {
  const auto [a, b] = Big::of(left, right);
  return (a.top * b.bottom).compare(b.top * a.bottom);
}

Number Number::slowMod(const Number& modulus) const {
  const auto [dividend, divisor] = Big::of(*this, modulus);
  const Integer rest = dividend.floor() % divisor.top;
  return Big::finish({rest.sign() < 0 ? rest + divisor.top : rest});
}

bool Number::isInteger() const { return !big_ || big_->bottom == 1; }

Number Number::floor() const { return isInteger() ? *this : Big::finish({big_->floor()}); }

Number Number::numerator() const { return Big::finish({Big::of(*this).top}); }

Number Number::denominator() const { return Big::finish({Big::of(*this).bottom}); }

Number Number::root(unsigned degree) const {
  if (*this < 0) throw ArithmeticError(Fault::Root);
  const Big value = Big::of(*this);
  if (value.isExact()) {
    const Big guess{floorRoot(value.top, degree), floorRoot(value.bottom, degree)};
    if (raised(guess.top, degree) == value.top && raised(guess.bottom, degree) == value.bottom) {
      return Big::finish(guess);
    }
  }
  const Integer scaled = value.top * powerOfTwo(places * static_cast<int>(degree)) / value.bottom;
  const int error = std::max(-places, value.error + std::max(0, 3 - value.magnitude())) + 1;
  return Big::finish({floorRoot(scaled, degree), powerOfTwo(places), error});
}

Number Number::log2() const {
  if (!(0 < *this)) throw ArithmeticError(Fault::Logarithm);
  const Big value = Big::of(*this);
  // Scale into [1, 2). Each squaring then doubles the logarithm and so yields its next bit.
  int whole = value.magnitude() - 2;
  const Integer one = powerOfTwo(places);
  const Integer two = powerOfTwo(places + 1);
  Integer mantissa =
      value.top * powerOfTwo(places + std::max(0, -whole)) / (value.bottom * powerOfTwo(std::max(0, whole)));
  if (mantissa >= two) {
    mantissa >>= 1U;
    ++whole;
  }
  if (mantissa == one) return whole;
  effort::spend(2'000 * places);
  Integer bits = whole;
  for (int i = 0; i < places; ++i) {
    mantissa = (mantissa * mantissa) >> unsigned{places};
    const bool bit = mantissa >= two;
    if (bit) mantissa >>= 1U;
    bits = bits + bits + Integer(bit ? 1 : 0);
  }
  return Big::finish({bits, one, std::max(-places, value.error - value.magnitude()) + 5});
}

Number Number::bitwise(BitOperation operation, const Number& other) const {
  const Integer left = Big::of(*this).floor();
  const Integer right = Big::of(other).floor();
  // The others follow from "and", because a + b = (a xor b) + 2(a and b).
  const Integer both = left & right;
  if (operation == BitOperation::And) return Big::finish({both});
  const Integer either = left + right - both;
  return Big::finish({operation == BitOperation::Or ? either : either - both});
}

Number Number::shiftLeft(const Number& places) const {
  return Big::finish({Big::of(floor()).top << shiftDistance(places)});
}

Number Number::shiftRight(const Number& places) const {
  const unsigned distance = shiftDistance(places);
  const Integer whole = Big::of(floor()).top;
  if (whole.sign() >= 0) return Big::finish({whole >> distance});
  return Big::finish({floorQuotient(whole, powerOfTwo(static_cast<int>(distance)))});
}

std::optional<std::uint64_t> Number::toUint64() const {
  if (!big_) return small_ < 0 ? std::nullopt : std::optional(static_cast<std::uint64_t>(small_));
  if (!isInteger() || big_->top.sign() < 0 || bitLength(big_->top) > 64) return std::nullopt;
  return big_->top.convert_to<std::uint64_t>();
}

double Number::toDouble() const {
  if (!big_) return static_cast<double>(small_);
  const int shift = 63 - big_->magnitude();
  const Integer top = boost::multiprecision::abs(big_->top) * powerOfTwo(std::max(0, shift));
  const Integer bottom = big_->bottom * powerOfTwo(std::max(0, -shift));
  // A last bit for any remainder makes the conversion round as the exact value would.
  const std::uint64_t leading =
      (top / bottom).convert_to<std::uint64_t>() | ((top % bottom).is_zero() ? 0U : 1U);
  return std::ldexp(static_cast<double>(leading), -shift) * big_->top.sign();
}

std::string Number::toString() const {
  if (!big_) return std::to_string(small_);
  return decimalDigits(big_->top) + (isInteger() ? "" : '/' + decimalDigits(big_->bottom));
}

std::string Number::toDecimal(std::size_t digits) const {
  if (isInteger()) return toString();
  const Integer& bottom = big_->bottom;
  const Integer top = boost::multiprecision::abs(big_->top);
  std::string text = (big_->top.sign() < 0 ? "-" : "") + decimalDigits(top / bottom) + '.';
  constexpr std::size_t mostFreeZeros = 20;
  std::size_t freeZeros = top < bottom ? mostFreeZeros : 0;
  Integer rest = top % bottom;
  while (digits > 0 && !rest.is_zero()) {
    rest = rest * Integer(10);
    text += decimalDigits(rest / bottom);
    rest = rest % bottom;
    if (text.back() != '0') freeZeros = 0;
    --(freeZeros > 0 ? freeZeros : digits);
  }
  return rest.is_zero() ? text : text + "…";
}

}  // namespace hashlab
