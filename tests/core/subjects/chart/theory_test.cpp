// Seeded measurements against theory, and theory against enumerations written out here.
#include <algorithm>
#include <cmath>
#include <set>

#include "front_door.hpp"
#include "subjects/chart/charts.hpp"

namespace hashlab::test {
namespace {

// Two half-widths are about four standard errors. A model may also be off by the share `slack`.
bool agrees(const Value& measure, double expected, double slack = 0) {
  const double error = measure["error"].isNull() ? 0 : measure["error"].number();
  return std::abs(measure["mean"].number() - expected) <= 2 * error + slack * expected + 1e-9;
}

bool meetsTheory(const Value& measure) {
  return agrees(measure, measure["theory"].number(), measure["basis"] == "exact" ? 0 : 0.04);
}

// Every list of `length` numbers below `choices`.
std::vector<std::vector<int>> allLists(int choices, int length) {
  if (length == 0) return {{}};
  std::vector<std::vector<int>> lists;
  for (const std::vector<int>& shorter : allLists(choices, length - 1)) {
    for (int choice = 0; choice < choices; ++choice) lists.emplace_back(shorter).push_back(choice);
  }
  return lists;
}

// Means over all ways to hash n keys into m slots, with any home and any step from 1 to `steps`.
struct Enumeration {
  static constexpr int m = 5;
  static constexpr int n = 3;
  std::vector<double> hits, misses, hitLines, missLines, longest;

  explicit Enumeration(int steps) {
    for (const std::vector<int>& keys : allLists(m * steps, n)) {
      std::set<int> taken;
      // Notes the probes and the cache lines of two slots up to an empty slot, and returns that slot.
      const auto walk = [&](int key, std::vector<double>& probes, std::vector<double>& lines) {
        std::vector<int> path{key % m};
        while (taken.contains(path.back())) path.push_back((path.back() + 1 + key / m) % m);
        std::set<int> touched;
        for (const int slot : path) touched.insert(slot / 2);
        probes.push_back(path.size());
        lines.push_back(touched.size());
        return path.back();
      };
      for (const int key : keys) taken.insert(walk(key, hits, hitLines));
      longest.push_back(*std::max_element(hits.end() - n, hits.end()));
      for (int key = 0; key < m * steps; ++key) walk(key, misses, missLines);
    }
  }
};

double shareOf(const std::vector<double>& values, const Value& value) {
  return static_cast<double>(std::count(values.begin(), values.end(), value.number())) / values.size();
}

TEST_CASE("every strategy's searches meet its theory") {
  const Value open = chart({{"strategies", "chaining linear quadratic double brent robin-hood coalesced"},
                            {"size", 2'003},
                            {"loads", "0.3 0.7"}})["series"];
  const Value cuckoo = chart({{"strategies", "cuckoo"}, {"size", 2'000}, {"loads", "0.2 0.4"}})["series"];
  const Value direct =
      chart({{"strategies", "direct"}, {"size", 100}, {"loads", "0.5 1"}, {"keys", "consecutive"}})["series"];
  for (const Value& all : {open, cuckoo, direct}) {
    for (const Value& series : all) {
      for (const Value& point : series["points"]) {
        INFO(series["strategy"], point);
        CHECK(meetsTheory(point["miss"]));
        if (series["strategy"] != "brent") CHECK(meetsTheory(point["hit"]));
      }
    }
  }
  const Value brent = open.where("strategy", "brent")["0.points.1.hit"];
  CHECK(brent["theory"].isNull());
  CHECK(brent["mean"].number() < 0.97 * open.where("strategy", "double")["0.points.1.hit.mean"].number());
}

TEST_CASE("inserts and cache lines meet their theory") {
  const Fields fields{{"size", 4'001}, {"loads", 0.6}, {"trials", 30}};
  const Value inserts =
      chart(fields,
            {{"strategies", "chaining linear quadratic double robin-hood coalesced"}, {"measure", "insert"}});
  for (const Value& series : inserts["series"]) {
    INFO(series.pick("strategy points"));
    CHECK(meetsTheory(series["points.0.insert"]));
  }
  for (const Value& series :
       chart(fields, {{"strategies", "chaining linear double"}, {"measure", "cache"}})["series"]) {
    INFO(series.pick("strategy points"));
    CHECK(meetsTheory(series["points.0.hitLines"]));
    CHECK(meetsTheory(series["points.0.missLines"]));
  }
}

TEST_CASE("every measure of a tiny table meets full enumeration") {
  for (const std::string& strategy : wordsOf("linear double")) {
    CAPTURE(strategy);
    const Enumeration all(strategy == "linear" ? 1 : 4);
    const Fields fields{{"strategies", strategy}, {"size", 5}, {"loads", 0.6}, {"at", 0.6},
                        {"trials", 2'000},        {"line", 2}};

    const Value probes = pointOf(fields, {{"measure", "insert"}});
    CHECK(agrees(probes["hit"], meanOf(all.hits)));
    CHECK(agrees(probes["miss"], meanOf(all.misses)));
    CHECK(agrees(probes["insert"], meanOf(all.misses)));

    const Value lines = pointOf(fields, {{"measure", "cache"}});
    CHECK(agrees(lines["hitLines"], meanOf(all.hitLines)));
    CHECK(agrees(lines["missLines"], meanOf(all.missLines)));

    CHECK(agrees(pointOf(fields, {{"measure", "longest"}})["longest"], meanOf(all.longest)));

    const Value distribution = chart(fields, {{"measure", "distribution"}})["series.0.distribution"];
    CHECK(distribution.size() == 3);
    for (const Value& bar : distribution) CHECK(agrees(bar["share"], shareOf(all.hits, bar["probes"])));
  }
}

TEST_CASE("the distribution's theory is exact for chaining, and fits double hashing") {
  std::vector<double> places;
  for (const std::vector<int>& homes : allLists(3, 4)) {
    std::vector<int> lengths(3);
    for (const int home : homes) places.push_back(++lengths[home]);
  }
  const Fields fields{{"measure", "distribution"}};
  const Value chained = chart(
      fields,
      {{"strategies", "chaining"}, {"size", 3}, {"at", 4.0 / 3}, {"trials", 1'000}})["series.0.distribution"];
  CHECK(chained.size() == 4);
  for (const Value& bar : chained) {
    CHECK(bar["share.theory"].number() == within(1e-12, shareOf(places, bar["probes"])));
    CHECK(meetsTheory(bar["share"]));
  }

  const Value shares =
      chart(fields, {{"strategies", "double"}, {"size", 2'003}})["series.0.distribution"].each("share");
  for (const Value& share : shares.slice(0, 5)) CHECK(meetsTheory(share));
  double total = 0;
  for (const Value& share : shares) total += share["theory"].number();
  CHECK(total == within(1e-9, 1));
}

TEST_CASE("churn gathers tombstones as uniform probing predicts, and none under Robin Hood") {
  const Value churns = chart({{"measure", "churn"},
                              {"strategies", "double robin-hood chaining"},
                              {"size", 503},
                              {"at", 0.5}})["series"]
                           .each("churn");
  // A new key takes the first free slot on its path, and the free half's empty slots dwindle as e^(−2t).
  for (const Value& moment : churns[0]) {
    CAPTURE(moment);
    const double empty = 0.5 * std::exp(-2 * moment["replaced"].number());
    CHECK(agrees(moment["tombstones"], 0.5 - empty, 0.01));
    CHECK(agrees(moment["miss"], 1 / empty, 0.03));
  }
  CHECK(churns["0.-1.miss.theory"].isNull());
  for (const Value& last : churns.pick("1.-1 2.-1")) {
    CAPTURE(last);
    CHECK(last["tombstones.mean"] == 0);
    CHECK(meetsTheory(last["hit"]));
    CHECK(meetsTheory(last["miss"]));
  }
}

TEST_CASE("cuckoo tables fail as enumeration says, and large ones only past load 1/2") {
  const Fields tiny{{"measure", "cuckoo"}, {"size", 4}, {"trials", 4'000}};
  // Three keys fit two tables of two slots unless all have the same two slots: 4 of 4³ ways.
  CHECK(agrees(pointOf(tiny, {{"loads", 0.75}})["failureRate"], 1.0 / 16));
  // A second key evicts the first half of the time, which then finds the second table empty.
  CHECK(agrees(pointOf(tiny, {{"loads", 0.25}})["evictions"], 0.5));

  const Value rates =
      chart({{"measure", "cuckoo"}, {"size", 4'000}, {"loads", "0.3 0.65"}})["series.0.points"].each(
          "failureRate");
  CHECK(rates.pick("0.mean 0.low 1.mean 1.high") == "[0, 0, 1, 1]"_json);
  // Wilson's bound for 0 of 20.
  CHECK(rates["0.high"].number() == within(0.0005, 0.161));
}

TEST_CASE("theory is given only where its assumptions hold") {
  const auto withTheory = [](const Fields& fields) {
    CAPTURE(fields);
    std::vector<std::string> strategies;
    for (const Value& series :
         chart({{"strategies", "chaining linear"}, {"size", 256}, {"loads", 0.5}}, fields)["series"]) {
      const bool hasTheory = series["curves.hit"].size() > 0;
      CHECK((hasTheory ? meetsTheory(series["points.0.hit"]) : series["points.0.hit.theory"].isNull()));
      if (hasTheory) strategies.push_back(series["strategy"].string());
    }
    return join(strategies, " ");
  };
  CHECK(withTheory({{"family", "multiply-shift"}}) == "chaining linear");
  CHECK(withTheory({{"family", "random"}, {"keys", "colliding"}}) == "chaining linear");
  CHECK(withTheory({{"family", "tabulation"}, {"keys", "strided"}}) == "chaining");
  CHECK(withTheory({{"family", "multiply-shift"}, {"keys", "consecutive"}}) == "");
  CHECK(withTheory({{"family", "division"}, {"keys", "consecutive"}}) == "");
  CHECK(withTheory({{"hash", "k mod 4"}}) == "");
  CHECK(withTheory({{"keys", "ab ba cd dc"}, {"code", "sum"}}) == "");
}

}  // namespace
}  // namespace hashlab::test
