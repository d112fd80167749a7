#include "subjects/chart/algorithm/spaced_sample.hpp"

#include "support.hpp"

namespace hashlab {

TEST_CASE("a spaced sample follows its formula") {
  for (const std::uint32_t population : {1U, 7U, 1000U, 1U << 24U}) {
    for (const std::uint32_t count : {0U, 1U, 3U, 7U, 999U}) {
      if (count > population) continue;
      for (const std::uint32_t offset : {0U, population / 2, population - 1}) {
        SpacedSample sample(population, count, offset);
        for (std::uint64_t i = 0; i < count; ++i) {
          REQUIRE_FALSE(sample.finished());
          REQUIRE(sample.take() == (count == population ? i : (i * population + offset) / count));
        }
        CHECK(sample.finished());
      }
    }
  }
}

}  // namespace hashlab
