#include "subjects/chart/algorithm/statistics.hpp"

#include <cmath>
#include <numbers>

#include "support.hpp"

namespace hashlab {
namespace {

TEST_CASE("Student's t agrees with the printed tables") {
  CHECK(studentT95(1) == doctest::Approx(12.70620));
  CHECK(studentT95(10) == doctest::Approx(2.22814));
  CHECK(studentT95(11) == doctest::Approx(2.20099));
  CHECK(studentT95(19) == doctest::Approx(2.09302));
  CHECK(studentT95(100) == doctest::Approx(1.98397));
}

TEST_CASE("a sample has a mean from one value on, and an interval from two") {
  Sample sample;
  CHECK_FALSE(sample.mean().has_value());
  sample.add(1);
  CHECK_FALSE(sample.error().has_value());
  sample.add(2);
  sample.add(6);
  CHECK(sample.mean().value_or(0) == 3);
  // The variance is 7, so 4.30265 · √(7/3).
  CHECK(sample.error().value_or(0) == doctest::Approx(6.57241));
}

TEST_CASE("Student's density has 95% of its area within the quantile") {
  constexpr int strips = 4'000;
  for (std::uint32_t degrees = 1; degrees <= 40; ++degrees) {
    const double n = degrees;
    const double peak = std::tgamma((n + 1) / 2) / std::tgamma(n / 2) / std::sqrt(n * std::numbers::pi);
    const double width = studentT95(degrees) / strips;
    double area = 0;
    for (int strip = 0; strip < strips; ++strip) {
      const double t = (strip + 0.5) * width;
      area += 2 * width * peak * std::pow(1 + t * t / n, -(n + 1) / 2);
    }
    CHECK(std::abs(area - 0.95) < 1e-5);
  }
}

}  // namespace
}  // namespace hashlab
