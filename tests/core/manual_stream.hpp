#pragma once

#include <cstdint>

namespace hashlab::test {

// stream(seed, purpose) as the manual defines it, written apart from the core's generator.
class ManualStream {
 public:
  ManualStream(std::uint64_t seed, std::uint64_t purpose) : state_(mix(mix(seed + gamma) + purpose)) {}

  std::uint64_t next() { return mix(state_ += gamma); }
  // The manual discards a draw about once in 2^64 / bound times, which this leaves out.
  std::uint64_t below(std::uint64_t bound) { return next() % bound; }

 private:
  static constexpr std::uint64_t gamma = 0x9e3779b97f4a7c15;

  static std::uint64_t mix(std::uint64_t bits) {
    const std::uint64_t once = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    const std::uint64_t twice = (once ^ (once >> 27)) * 0x94d049bb133111eb;
    return twice ^ (twice >> 31);
  }

  std::uint64_t state_;
};

}  // namespace hashlab::test
