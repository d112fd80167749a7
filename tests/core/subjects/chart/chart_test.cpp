#include <cmath>

#include "front_door.hpp"
#include "subjects/chart/charts.hpp"

namespace hashlab::test {
namespace {

constexpr int largeSize = isOptimised ? 65'537 : 8'191;

void checkMean(const Value& measure, double expected, double share) {
  CHECK(measure["mean"].number() == within(share * expected, expected));
}

TEST_CASE("the chart of the chaining table") {
  const Value points = chart({{"strategies", "chaining"},
                              {"size", largeSize},
                              {"loads", "0.5 0.9 0.95 1 2 3"},
                              {"trials", 10}})["series.0.points"];
  CHECK(points.each("load") == "[0.5, 0.9, 0.95, 1, 2, 3]"_json);
  for (const Value& point : points) {
    checkMean(point["hit"], 1 + point["load"].number() / 2, 0.009);
    checkMean(point["miss"], point["load"].number(), 0.001);
  }
}

TEST_CASE("the chart of linear probing and double hashing at half load") {
  const Value points =
      chart({{"strategies", "linear double"}, {"size", largeSize}, {"loads", 0.5}, {"trials", 10}})["series"]
          .each("points.0");
  checkMean(points["0.hit"], 1.5, 0.02);
  checkMean(points["0.miss"], 2.5, 0.03);
  checkMean(points["1.hit"], 2 * std::log(2), 0.02);
  checkMean(points["1.miss"], 2, 0.03);
  CHECK(points.each("hit.basis").text() == "exact model");
}

TEST_CASE("a table too large to search in full is sampled") {
  const Value point =
      pointOf({{"strategies", "linear"}, {"size", 1 << 20}, {"loads", 0.9}, {"trials", isOptimised ? 4 : 1}});
  checkMean(point["hit"], 5.5, 0.02);
  checkMean(point["miss"], 50.5, 0.05);
}

TEST_CASE("theory is exact for a classroom table, and the curve ends on it") {
  const Value series = chart({{"strategies", "linear"}, {"size", 11}, {"loads", 9.0 / 11}})["series.0"];
  CHECK(series["points.0.keyCount"] == 9);
  CHECK(series["points.0.hit.theory"].number() == within(0.005, 1.81));
  CHECK(series["points.0.miss.theory"].number() == within(0.005, 4.43));
  CHECK(series["curves.miss.0"] == R"({"load": 0, "theory": 1, "basis": "exact"})"_json);
  CHECK(series["curves.miss.-1.theory"] == series["points.0.miss.theory"]);
}

TEST_CASE("about 95% of the intervals hold the exact value") {
  int held = 0;
  for (int seed = 1; seed <= 400; ++seed) {
    const Value hit = pointOf(
        {{"strategies", "linear"}, {"size", 500}, {"loads", 0.5}, {"trials", 5}, {"seed", seed}})["hit"];
    if (std::abs(hit["mean"].number() - hit["theory"].number()) <= hit["error"].number()) ++held;
  }
  CHECK(held == within(0.035 * 380, 380));
}

TEST_CASE("a point does not depend on what else is listed, and the order is kept") {
  const Fields one{{"strategies", "double"}, {"size", 1'000}, {"loads", 0.7}};
  const Value alone = chart(one)["series"];
  const Value among =
      chart(one, {{"strategies", "Linear, double, linear"}, {"loads", "0.9 0.7 0.2"}})["series"];
  CHECK(among.size() == 2);
  CHECK(among["1.points.1"] == alone["0.points.0"]);
  CHECK(chart(one, {{"seed", 2}})["series"] != alone);
}

TEST_CASE("one trial has no interval, and an empty table no successful search") {
  const Value point = pointOf({{"strategies", "linear"}, {"loads", 0}, {"trials", 1}});
  CHECK(point["hit"] == R"({"mean": null, "error": null, "theory": null, "basis": null})"_json);
  CHECK(point["miss"] == R"({"mean": 1, "error": null, "theory": 1, "basis": "exact"})"_json);
}

TEST_CASE("failed inserts are counted and warned of") {
  const Value result = chart({{"strategies", "quadratic double"}, {"size", 16}, {"loads", 1}});
  CHECK(result["series.0.points.0.failures"].number() > 0);
  CHECK(result["series.1.points.0.failures"] == 0);
  CHECK(warningsOf(result) == "loads warning.chart.failures");
}

TEST_CASE("loads above 1 are left to chaining, with a warning") {
  const Value result = chart({{"strategies", "chaining linear"}, {"size", 100}, {"loads", "0.5 2"}});
  CHECK(result["series.0.points"].size() == 2);
  CHECK(result["series.1.points"].size() == 1);
  CHECK(warningsOf(result) == "loads warning.chart.overfull");
}

TEST_CASE("a chart's bad input names its field and cause") {
  CHECK(chartRefusal({{"strategies", "linear"}, {"loads", "0.5 1.5"}}) ==
        "loads error.chart.overfull load=1.5");
  CHECK(chartRefusal({{"loads", "2"}}) == "loads error.chart.all-overfull strategy=linear");
  CHECK(chartRefusal({{"loads", "0,5"}}) == "loads@1 error.chart.decimal-comma fraction=5 whole=0");
  CHECK(chartRefusal({{"loads", "half"}}) == "loads@0 error.chart.not-a-load text=half");
  const Notices unknown = chartRefusal({{"strategies", "cubic"}});
  CHECK(unknown == "strategies error.field.not-an-option options=* text=cubic");
  CHECK(unknown.list["0.args.options"].string().find("chaining") != std::string::npos);
  CHECK(chartRefusal({{"strategies", ","}}) == "strategies error.chart.no-strategy");
  CHECK(chartRefusal({{"size", 1'000'000}, {"trials", 501}}) ==
        "trials error.chart.too-many-trials most=500 trials=501");
  CHECK(chartRefusal({{"trials", 0}}) == "trials error.field.out-of-range least=1 most=1000000 text=0");
  CHECK(chartRefusal({{"keys", "odd"}}) == "keys error.chart.keys text=odd");
  CHECK(chartRefusal({{"family", "odd"}}) ==
        "family error.field.not-an-option options=random, tabulation, carter-wegman, polynomial, "
        "multiply-shift, division, formula text=odd");
}

}  // namespace
}  // namespace hashlab::test
