#include "subjects/chart/algorithm/experiment.hpp"

#include "subjects/chart/subject.hpp"
#include "support.hpp"

namespace hashlab {
namespace {

Point measure(std::string_view strategy, Slot size, const char* load, std::uint32_t trials) {
  const Point point{readLoads({"loads", load}, size).front()};
  Experiment experiment({size, trials, 1, {{&strategyNamed("", strategy), {point}}}});
  double progress = 0;
  while (!experiment.advance(100'000)) {
    CHECK(experiment.progress() >= progress);
    progress = experiment.progress();
  }
  CHECK(experiment.progress() == 1);
  return experiment.plan().series.front().points.front();
}

void checkNear(const Sample& sample, double expected, double share) {
  CHECK(sample.mean().value_or(0) == doctest::Approx(expected).epsilon(share).scale(0));
}

TEST_CASE("the chaining table") {
  for (const auto& [text, load] :
       {std::pair{"0.5", 0.5}, {"0.9", 0.9}, {"0.95", 0.95}, {"1", 1.0}, {"2", 2.0}, {"3", 3.0}}) {
    const Point point = measure("chaining", 4'000, text, 10);
    checkNear(point.hit, 1 + load / 2, 0.01);
    checkNear(point.miss, load, 1e-9);
  }
}

TEST_CASE("linear probing and double hashing at half load") {
  const Point linear = measure("linear", 8'191, "0.5", 10);
  checkNear(linear.hit, 1.5, 0.02);
  checkNear(linear.miss, 2.5, 0.03);
  const Point twice = measure("double", 8'191, "0.5", 10);
  checkNear(twice.hit, 1.386, 0.02);
  checkNear(twice.miss, 2, 0.03);
}

TEST_CASE("a classroom table meets Knuth's exact values, not the limits") {
  const Point point = measure("linear", 11, "0.82", 4'000);
  checkNear(point.hit, 1.81, 0.02);
  checkNear(point.miss, 4.43, 0.02);
}

TEST_CASE("loads round from their decimal digits") {
  // In binary floating point 0.145 · 100 is just below 14.5.
  const std::vector<Load> loads =
      readLoads({"loads", "0.145, .5; 2. 0 0.14499999999999999999999 1,2,3"}, 100);
  const std::vector<KeyId> expected{15, 50, 200, 0, 14, 100, 200, 300};
  REQUIRE(loads.size() == expected.size());
  for (std::size_t index = 0; index < loads.size(); ++index) CHECK(loads[index].keyCount == expected[index]);
}

TEST_CASE("bad loads are refused") {
  for (const auto& [text, code] : {std::pair{"0,5 0,9", "error.chart.decimal-comma"},
                                   {"-1", "error.chart.not-a-load"},
                                   {"0.1..0.9", "error.chart.not-a-load"},
                                   {".", "error.chart.not-a-load"},
                                   {",", "error.chart.load-count"},
                                   {"101", "error.field.out-of-range"},
                                   {"40", "error.chart.too-many-keys"}}) {
    const Source source{"loads", text};
    CHECK(failureOf([&] { return readLoads(source, 1'000'000); }).code == code);
  }
}

TEST_CASE("a chart stops at its budget") {
  const Subject chart = chartSubject();
  Scenario scenario;
  scenario.declare(chart.fields);
  const auto job = startChartWithin(scenario, 1'000);
  CHECK(failureOf([&] { return job->advance(); }).code == "error.chart.too-much-work");
}

}  // namespace
}  // namespace hashlab
