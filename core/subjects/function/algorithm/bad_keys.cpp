#include "subjects/function/algorithm/bad_keys.hpp"

#include "subjects/function/limits.hpp"

namespace hashlab {
namespace {

constexpr std::int64_t strideBits = 116;
static_assert(limits::badKeys <= 1U << (126U - strideBits));

}  // namespace

BadKeySearch::BadKeySearch(const StudiedFunction& function, std::size_t wanted)
    : function_(function), wanted_(wanted) {
  const Method& method = function.method;
  if (method.kind == Method::Kind::Division) addStride(method.modulus);
  try {
    if (method.kind == Method::Kind::Multiplication) addDenominatorsOf(method.factor);
    if (method.kind == Method::Kind::MultiplyShift)
      addDenominatorsOf(method.factor / Number(2).power(method.high));
  } catch (const ArithmeticError&) {
    strides_.clear();  // The factor is too long or too imprecise to suggest any.
  }
  addStride(Number::fromUnsigned(function.size));
  stridesBeforeScan_ = strides_.size();
  if (function.formula() == nullptr) return;
  const Tree tree = atSize(function.formula()->program(), function.size);
  for (const Node& node : tree) {
    if (node.op == Op::Mod && tree[node.right].op == Op::Constant) addStride(tree[node.right].constant);
  }
  for (std::int64_t bits = 0; bits < strideBits; ++bits) addStride(Number(2).power(bits));
}

void BadKeySearch::addStride(const Number& stride) {
  if (stride.isInteger() && 0 < stride && stride < Number(2).power(strideBits)) strides_.push_back(stride);
}

// For a denominator q of the ratio's continued fraction, q·ratio is almost whole: the multiples of q
// hardly move round the circle.
void BadKeySearch::addDenominatorsOf(Number ratio) {
  Number previous = 0;
  Number current = 1;
  // Cut to an exact fraction, because an irrational number's error bound grows with each reciprocal.
  const Number scale = Number(2).power(2 * strideBits + 32);
  ratio = ((ratio - ratio.floor()) * scale).floor() / scale;
  // Denominators at least double in two rounds.
  for (std::int64_t round = 0; round < 2 * strideBits && !ratio.isInteger(); ++round) {
    ratio = 1 / (ratio - ratio.floor());
    previous = ratio.floor() * current + previous;
    std::swap(previous, current);
    addStride(current);
  }
}

std::optional<std::uint64_t> BadKeySearch::slotOf(const Number& key) {
  ++tried_;
  try {
    return function_.slot(integerKey(key));
  } catch (const InputError&) {
    return std::nullopt;  // The function is not defined there.
  }
}

void BadKeySearch::followStride() {
  const Number key = strides_[stride_] * static_cast<std::int64_t>(run_.size() + 1);
  const std::optional<std::uint64_t> slot = slotOf(key);
  if (!slot || (!run_.empty() && *slot != runSlot_)) {
    run_.clear();
    ++stride_;
    return;
  }
  run_.push_back(key);
  runSlot_ = *slot;
  if (run_.size() <= best_.size()) return;
  best_ = run_;
  bestSlot_ = runSlot_;
}

void BadKeySearch::scan() {
  const std::optional<std::uint64_t> slot = slotOf(static_cast<std::int64_t>(scanned_.size()));
  scanned_.push_back(slot.value_or(function_.size));
  if (!slot || ++loads_[*slot] <= best_.size()) return;
  best_.clear();
  bestSlot_ = *slot;
  for (std::size_t key = 0; key < scanned_.size(); ++key) {
    if (scanned_[key] == *slot) best_.emplace_back(static_cast<std::int64_t>(key));
  }
}

bool BadKeySearch::step() {
  if (found()) return true;
  if (stride_ == stridesBeforeScan_ && scanned_.size() < limits::badKeyScan) {
    scan();
  } else if (stride_ < strides_.size()) {
    followStride();
  } else {
    return true;
  }
  return false;
}

}  // namespace hashlab
