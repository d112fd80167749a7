#pragma once

#include <cstdint>
#include <optional>

#include "numbers/number.hpp"

namespace hashlab::perfect {

enum class Scheme : std::uint8_t { Fks, Compact, Single };

struct Knobs {
  Scheme scheme = Scheme::Fks;
  Number c = 1;
  std::optional<Number> a;            // compact: buckets per key, √2·c by default
  std::optional<std::uint32_t> size;  // buckets, or the single level's cells
};

// The sizes and tests of a scheme for n keys. The single level is one bucket that holds them all.
class Shape {
 public:
  Shape(const Knobs& knobs, std::uint32_t keys);

  [[nodiscard]] Scheme scheme() const { return knobs_.scheme; }
  [[nodiscard]] const Number& c() const { return knobs_.c; }
  [[nodiscard]] std::uint32_t buckets() const { return buckets_; }
  // The range of the first function.
  [[nodiscard]] std::uint64_t size() const { return scheme() == Scheme::Single ? cellsFor(keys_) : buckets_; }
  [[nodiscard]] std::uint64_t cellsFor(std::uint64_t bucketKeys) const;
  // A bucket's share of the first level's sum: of Σ|B|² for FKS, otherwise of C(h).
  [[nodiscard]] std::uint64_t weightOf(std::uint64_t bucketKeys) const;
  [[nodiscard]] const Number& limit() const { return limit_; }
  [[nodiscard]] bool accepts(std::uint64_t sum) const;
  // No finished table has more cells.
  [[nodiscard]] double spaceBound() const { return spaceBound_; }

 private:
  Knobs knobs_;
  std::uint32_t keys_;
  std::uint32_t buckets_ = 1;
  Number limit_;
  double spaceBound_ = 0;
};

}  // namespace hashlab::perfect
