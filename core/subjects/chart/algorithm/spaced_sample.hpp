#pragma once

#include <cstdint>

namespace hashlab {

// `count` evenly spaced members of 0..population-1: number i is ⌊(i·population + offset) / count⌋. A uniform
// offset below `population` makes every member equally likely, so a mean is unbiased. With count = population
// the offset is ignored and the mean is exact.
class SpacedSample {
 public:
  SpacedSample() = default;
  SpacedSample(std::uint32_t population, std::uint32_t count, std::uint32_t offset)
      : count_(count), left_(count) {
    if (count == 0 || count == population) return;
    member_ = offset / count;
    remainder_ = offset % count;
    step_ = population / count;
    remainderStep_ = population % count;
  }

  [[nodiscard]] std::uint32_t count() const { return count_; }
  [[nodiscard]] bool finished() const { return left_ == 0; }

  // Carries the remainder along, because a division would cost more than most searches.
  std::uint32_t take() {
    const std::uint32_t taken = member_;
    const std::uint32_t sum = remainder_ + remainderStep_;
    const bool carries = sum >= count_;
    remainder_ = carries ? sum - count_ : sum;
    member_ += step_ + static_cast<std::uint32_t>(carries);
    --left_;
    return taken;
  }

 private:
  std::uint32_t count_ = 0;
  std::uint32_t left_ = 0;
  std::uint32_t member_ = 0;
  std::uint32_t remainder_ = 0;
  std::uint32_t step_ = 1;
  std::uint32_t remainderStep_ = 0;
};

}  // namespace hashlab
