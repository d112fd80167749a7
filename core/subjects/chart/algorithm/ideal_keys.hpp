#pragma once

#include <array>
#include <vector>

#include "numbers/random.hpp"
#include "subjects/table/algorithm/strategy.hpp"

namespace hashlab {

struct HashValues {
  Slot home;
  Slot second;
};

// The keys of one trial under an ideal hash function: nothing but independent, uniform hash values.
// Stored seeds rely on these streams, which docs/reference/charts.md spells out.
class IdealKeys {
 public:
  IdealKeys(const Strategy& strategy, Slot size, std::uint64_t trialSeed)
      : size_(size),
        hasSecond_(!strategy.hash2.empty()),
        homes_(Random::stream(trialSeed, 0)),
        seconds_(Random::stream(trialSeed, 1)) {
    if (strategy.stepping.bySecond) findPrimeFactors();
  }

  [[nodiscard]] bool hasSecond() const { return hasSecond_; }

  // The next key to insert. Homes are drawn a batch ahead, so that the table can fetch their slots.
  [[gnu::always_inline]] HashValues next(const Table& table) {
    if (taken_ == ahead_.size()) {
      drawAhead();
      table.expect(ahead_);
    }
    return {ahead_[taken_++], second(seconds_)};
  }

  // A key that is not in the table. Its draws come from `random`, so searching never changes the filling.
  HashValues absent(Slot home, Random& random) const { return {home, second(random)}; }

 private:
  void drawAhead();  // in trial_kernel.cpp

  Slot second(Random& random) const { return hasSecond_ ? drawSecond(random) : 0; }

  // A step shares no factor with the size, so that it reaches every slot. At least one draw in six does.
  Slot drawSecond(Random& random) const {
    for (;;) {
      const auto value = static_cast<Slot>(random.below(size_));
      bool coprime = true;
      for (const Slot prime : primeFactors_) coprime = coprime && value % prime != 0;
      if (coprime) return value;
    }
  }

  void findPrimeFactors() {
    Slot rest = size_;
    for (Slot factor = 2; factor * factor <= rest; ++factor) {
      if (rest % factor == 0) primeFactors_.push_back(factor);
      while (rest % factor == 0) rest /= factor;
    }
    if (rest > 1) primeFactors_.push_back(rest);
  }

  Slot size_;
  bool hasSecond_;
  Random homes_;
  Random seconds_;
  std::array<Slot, 64> ahead_{};
  std::size_t taken_ = ahead_.size();
  // Empty where the second hash value is a slot and not a step.
  std::vector<Slot> primeFactors_;
};

}  // namespace hashlab
