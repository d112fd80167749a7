// The chart on real keys and functions, against the animation and against the manual's seeded streams.
#include <algorithm>
#include <functional>

#include "front_door.hpp"
#include "long_arithmetic.hpp"
#include "manual_stream.hpp"
#include "subjects/chart/charts.hpp"

namespace hashlab::test {
namespace {

// Results have twelve significant digits.
doctest::Approx rounded(double value) { return within(5e-12 * value, value); }

void checkAgainstAnimation(const std::string& strategy, const std::vector<int>& keys, const char* hash,
                           int tables = 1) {
  CAPTURE(strategy);
  const std::string listed = Value(keys).text();
  const Value shown = run({{"strategy", strategy},
                           {"size", 31},
                           {"hash", hash},
                           {"ops", "insert " + listed + "; search " + listed}});
  CHECK(shown["rehashes"] == 0);
  std::vector<double> probes;
  std::vector<double> hits;
  for (const Value& op : shown["ops"]) {
    // `cost` includes the looks that move other keys, but is never 0.
    probes.push_back(op["probes"] == 0 ? 0 : op["cost"].number());
    if (op["outcome"] == "found") hits.push_back(probes.back());
  }

  const double size = 31 * tables;
  const Fields fields{{"strategies", strategy},
                      {"size", size},
                      {"hash", hash},
                      {"keys", listed},
                      {"loads", keys.size() / size}};
  const Value point = pointOf(fields, {{"measure", "longest"}});
  CHECK(point["failures"] == keys.size() - hits.size());
  CHECK(point["hit.mean"].number() == rounded(meanOf(hits)));
  CHECK(point["longest.mean"] == *std::max_element(hits.begin(), hits.end()));
  if (strategy != "direct") CHECK(point["longest.mean"].number() > 1);
  if (!shown["mean.miss"].isNull())
    CHECK(point["miss.mean"].number() == rounded(fractionOf(shown["mean.miss"])));

  std::vector<double> loads;
  while (loads.size() < keys.size()) loads.push_back(loads.size() / size);
  const Value points = chart(fields, {{"loads", Value(loads)}, {"measure", "insert"}})["series.0.points"];
  probes.resize(keys.size());
  CHECK(points.each("insert.mean") == probes);
}

TEST_CASE("the chart counts the probes that the animation shows for the same keys") {
  std::vector<int> scattered = range(0, 23);
  for (int& key : scattered) key = (7 + key * key * 37) % 1'009;
  for (const std::string& strategy : wordsOf("chaining linear quadratic double brent robin-hood coalesced"))
    checkAgainstAnimation(strategy, scattered, "(3k + 5) mod m");
  checkAgainstAnimation("cuckoo", scattered, "(3k + 5) mod m", 2);
  checkAgainstAnimation("direct", {3, 30, 17, 0}, "");
}

using Word = std::uint64_t;
constexpr Word manualSlots = 256;

std::function<Word(Word)> drawnAsInManual(const std::string& family, ManualStream stream) {
  constexpr Word prime = (Word{1} << 61) - 1;
  if (family == "division") return [](Word key) { return key % manualSlots; };
  if (family == "multiply-shift")
    return [odd = stream.next() | 1](Word key) {
      return static_cast<Word>(Wide{odd * key} * manualSlots >> 64);
    };
  std::vector<Word> draws;
  if (family == "tabulation") {
    while (draws.size() < 8 * 256) draws.push_back(stream.next());
    return [draws](Word key) {
      Word value = 0;
      for (int place = 0; place < 8; ++place) value ^= draws[256 * place + (key >> (8 * place)) % 256];
      return value % manualSlots;
    };
  }
  if (family == "carter-wegman") draws = {1 + stream.below(prime - 1), stream.below(prime)};
  while (family == "polynomial" && draws.size() < 5) draws.push_back(stream.below(prime));
  return [draws](Word key) {
    Wide value = 0;
    for (const Word coefficient : draws) value = (value * key + coefficient) % prime;
    return static_cast<Word>(value % manualSlots);
  };
}

TEST_CASE("each family hashes each kind of keys as the manual says") {
  constexpr Word count = 200;
  constexpr Word stride = 3'000'000'004;
  const Word trial = ManualStream(9, 0).next();
  const Word keySeed = ManualStream(trial, (Word{1} << 40) + 2).next();
  const auto keyAt = [&](const std::string& kind, Word index) {
    if (kind == "random") return ManualStream(keySeed, index).next() >> 4;
    return index * (kind == "consecutive" ? 1 : kind == "strided" ? stride : manualSlots);
  };
  const Fields fields{
      {"strategies", "linear"}, {"size", manualSlots}, {"loads", count / 256.0}, {"trials", 1}, {"seed", 9},
      {"stride", stride}};
  for (const std::string& family : wordsOf("carter-wegman polynomial multiply-shift tabulation division")) {
    const auto slotOf = drawnAsInManual(family, ManualStream(trial, Word{1} << 40));
    for (const std::string& kind : wordsOf("random consecutive strided colliding")) {
      INFO(family, " on ", kind, " keys");
      std::vector<bool> taken(manualSlots);
      double probes = count;
      for (Word index = 0; index < count; ++index) {
        Word slot = slotOf(keyAt(kind, index));
        for (; taken[slot]; slot = (slot + 1) % manualSlots) ++probes;
        taken[slot] = true;
      }
      CHECK(pointOf(fields, {{"family", family}, {"keys", kind}})["hit.mean"] == probes / count);
    }
  }
}

TEST_CASE("a list sets the size, merges repeats, and ends the loads") {
  const Value fitted = chart({{"keys", "1..95 7"}, {"family", "division"}, {"strategies", "linear"}});
  CHECK(fitted.pick("size keyCount trials series.0.points.-1.keyCount") == "[101, 95, 1, 95]"_json);
  CHECK(warningsOf(fitted) == "keys@6 warning.chart.repeats count=1 key=7");

  const Value few = chart({{"keys", "1..30"}, {"size", 100}, {"loads", "0.2 0.5 0.9"}});
  CHECK(few["series.0.points"].each("load") == "[0.2, 0.3]"_json);
  CHECK(warningsOf(few) == "loads warning.chart.few-keys count=30 load=0.3 size=100");
}

TEST_CASE("what cannot be measured is refused by name") {
  CHECK(chartRefusal({{"strategies", "direct"}}) == "keys error.chart.direct-keys last=10006");
  CHECK(chartRefusal({{"measure", "cuckoo"}, {"strategies", "linear"}}) ==
        "strategies error.chart.not-cuckoo strategy=linear");
  CHECK(chartRefusal({{"strategies", "cuckoo"}, {"size", 1}}) == "size error.chart.cuckoo-size");
  CHECK(chartRefusal({{"measure", "churn"}, {"at", "0.5 0.6"}}) == "at error.chart.one-load");
  CHECK(chartRefusal({{"measure", "distribution"}, {"strategies", "linear"}, {"at", 2}}) ==
        "at error.chart.overfull load=2");
  CHECK(chartRefusal({{"hash", "1/(k-5)"}, {"keys", "consecutive"}}) ==
        "hash@1 error.formula.division-by-zero case=1/(k − 5), k = 5");
}

}  // namespace
}  // namespace hashlab::test
