#pragma once

#include <cstdint>
#include <optional>

namespace hashlab {

// The t with Pr[|T| <= t] = 0.95 under Student's distribution, good to five decimals.
double studentT95(std::uint32_t degreesOfFreedom);

struct Interval {
  double low = 0;
  double high = 0;
};

// Wilson's 95% interval for a probability, which has a width even if the event was never or always seen.
Interval wilson95(std::uint32_t events, std::uint32_t trials);

// The mean of independent observations, by Welford's update, which keeps a small spread accurate.
class Sample {
 public:
  void add(double value);

  [[nodiscard]] std::uint32_t count() const { return count_; }
  [[nodiscard]] std::optional<double> mean() const;
  // Half the width of the mean's 95% interval. One observation has none.
  [[nodiscard]] std::optional<double> error() const;

 private:
  std::uint32_t count_ = 0;
  double mean_ = 0;
  double squaredDeviations_ = 0;
};

}  // namespace hashlab
