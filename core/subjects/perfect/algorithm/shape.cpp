#include "subjects/perfect/algorithm/shape.hpp"

#include <algorithm>

namespace hashlab::perfect {
namespace {

std::uint64_t floorOf(const Number& value) { return value.floor().toUint64().value_or(0); }

}  // namespace

Shape::Shape(const Knobs& knobs, std::uint32_t keys) : knobs_(knobs), keys_(keys) {
  const Number n = keys;
  const Number& c = knobs.c;
  if (scheme() == Scheme::Single) {
    spaceBound_ = static_cast<double>(cellsFor(keys));
  } else if (scheme() == Scheme::Fks) {
    buckets_ = knobs.size.value_or(std::max(keys, 1U));
    limit_ = 4 * n;
    spaceBound_ = limit_.toDouble();
  } else {
    const Number a = knobs.a.value_or(Number(2).sqrt() * c);
    buckets_ = knobs.size.value_or(std::max(static_cast<std::uint32_t>(floorOf((a * n).ceil())), 1U));
    limit_ = 2 * c * n * (n - 1) / buckets_;
    // A table has at most buckets + c·C(h) cells.
    spaceBound_ = (knobs.size ? buckets_ + c * limit_ : 1 + (a + 2 * c * c / a) * n).toDouble();
  }
}

std::uint64_t Shape::cellsFor(std::uint64_t bucketKeys) const {
  const std::uint64_t weight = weightOf(bucketKeys);
  if (scheme() == Scheme::Fks) return weight;
  if (scheme() == Scheme::Single && knobs_.size) return *knobs_.size;
  return weight == 0 ? 1 : floorOf(knobs_.c * Number::fromUnsigned(weight)) + 1;
}

std::uint64_t Shape::weightOf(std::uint64_t bucketKeys) const {
  return bucketKeys * bucketKeys - (scheme() == Scheme::Fks ? 0 : bucketKeys);
}

bool Shape::accepts(std::uint64_t sum) const {
  const Number value = Number::fromUnsigned(sum);
  return scheme() == Scheme::Fks ? value < limit_ || keys_ == 0 : !(limit_ < value);
}

}  // namespace hashlab::perfect
