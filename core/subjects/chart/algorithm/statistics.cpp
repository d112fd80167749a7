#include "subjects/chart/algorithm/statistics.hpp"

#include <array>
#include <cmath>

namespace hashlab {

namespace {

constexpr double z = 1.959963984540054;

}  // namespace

Interval wilson95(std::uint32_t events, std::uint32_t trials) {
  const double centre = events + z * z / 2;
  const double reach = z * std::sqrt(static_cast<double>(events) * (trials - events) / trials + z * z / 4);
  const double scale = trials + z * z;
  return {events == 0 ? 0 : (centre - reach) / scale, events == trials ? 1 : (centre + reach) / scale};
}

double studentT95(std::uint32_t degreesOfFreedom) {
  static constexpr std::array few{12.7062047, 4.30265273, 3.18244631, 2.77644511, 2.57058184,
                                  2.44691185, 2.36462425, 2.30600414, 2.26215716, 2.22813885};
  if (degreesOfFreedom <= few.size()) return few[degreesOfFreedom - 1];
  // Fisher's expansion round the normal quantile z, in powers of 1/degrees.

  constexpr double s = z * z;
  constexpr double g1 = z * (s + 1) / 4;
  constexpr double g2 = z * ((5 * s + 16) * s + 3) / 96;
  constexpr double g3 = z * (((3 * s + 19) * s + 17) * s - 15) / 384;
  constexpr double g4 = z * ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
  const double x = 1.0 / degreesOfFreedom;
  return z + x * (g1 + x * (g2 + x * (g3 + x * g4)));
}

void Sample::add(double value) {
  const double deviation = value - mean_;
  mean_ += deviation / ++count_;
  squaredDeviations_ += deviation * (value - mean_);
}

std::optional<double> Sample::mean() const {
  if (count_ == 0) return std::nullopt;
  return mean_;
}

std::optional<double> Sample::error() const {
  if (count_ < 2) return std::nullopt;
  return studentT95(count_ - 1) * std::sqrt(squaredDeviations_ / (count_ - 1) / count_);
}

}  // namespace hashlab
