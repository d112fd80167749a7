#include "subjects/chart/series.hpp"

#include <algorithm>

#include "subjects/chart/algorithm/expectation.hpp"

namespace hashlab {
namespace {

constexpr std::uint64_t curveSteps = 64;

// One member of a point.
struct Charted {
  const char* name;
  Sample Point::*sample;
  std::optional<Estimate> theory = std::nullopt;
};

std::vector<Charted> quantitiesAt(const Plan& plan, const Series& series, KeyId keyCount) {
  const Expectation expected(plan, *series.strategy);
  const Theory probes = expected.probes(keyCount);
  std::vector<Charted> all{{"hit", &Point::hit, probes.hit}, {"miss", &Point::miss, probes.miss}};
  const Measure measure = plan.design.measure;
  if (measure == Measure::Insert) all.push_back({"insert", &Point::insert, expected.insert(keyCount)});
  if (measure == Measure::Longest) all.push_back({"longest", &Point::longest});
  if (measure == Measure::Cuckoo) all.push_back({"evictions", &Point::evictions});
  if (measure == Measure::Cache) {
    const Theory lines = expected.lines(keyCount);
    all.push_back({"hitLines", &Point::hitLines, lines.hit});
    all.push_back({"missLines", &Point::missLines, lines.miss});
  }
  return all;
}

JsonObject withTheory(JsonObject object, const std::optional<Estimate>& theory) {
  return object.add("theory", theory ? Json(theory->value) : Json())
      .add("basis", theory ? Json(nameOf(theory->basis)) : Json());
}

JsonObject describe(const Sample& sample, const std::optional<Estimate>& theory, bool varies) {
  return withTheory({{"mean", sample.mean()}, {"error", varies ? sample.error() : std::nullopt}}, theory);
}

bool variesByTrial(const Plan& plan, const Series& series) {
  return !plan.design.isFixed() && series.strategy->hashes;
}

JsonObject failureRateOf(const Point& point, bool varies) {
  const std::uint32_t tables = point.miss.count();
  const bool hasInterval = varies && tables > 0;
  const Interval interval = hasInterval ? wilson95(point.failedTables, tables) : Interval{};
  return withTheory({{"mean", tables > 0 ? Json(static_cast<double>(point.failedTables) / tables) : Json()},
                     {"error", hasInterval ? Json((interval.high - interval.low) / 2) : Json()},
                     {"low", hasInterval ? Json(interval.low) : Json()},
                     {"high", hasInterval ? Json(interval.high) : Json()}},
                    std::nullopt);
}

JsonArray pointsOf(const Plan& plan, const Series& series) {
  const bool varies = variesByTrial(plan, series);
  JsonArray points;
  for (const Point& point : series.points) {
    JsonObject json{{"load", point.load.value},
                    {"keyCount", point.load.keyCount},
                    {"trials", point.miss.count()},
                    {"failures", point.failures}};
    for (const Charted& quantity : quantitiesAt(plan, series, point.load.keyCount)) {
      json.add(quantity.name, describe(point.*quantity.sample, quantity.theory, varies));
    }
    if (plan.design.measure == Measure::Cuckoo) json.add("failureRate", failureRateOf(point, varies));
    points.push(json);
  }
  return points;
}

// Equally long for all series: up to the last count of probes that any key has needed.
JsonArray distributionOf(const Plan& plan, const Series& series) {
  std::uint32_t length = 1;
  for (const Series& any : plan.series) {
    const std::vector<Sample>& shares = any.points.front().shares;
    for (std::uint32_t index = length; index < shares.size(); ++index) {
      if (shares[index].mean() > 0) length = index + 1;
    }
  }
  const Point& point = series.points.front();
  const Expectation expected(plan, *series.strategy);
  JsonArray entries;
  for (std::uint32_t probes = 1; probes <= length; ++probes) {
    const Sample share = point.shares.empty() ? Sample() : point.shares[probes - 1];
    const std::optional<Estimate> theory = expected.share(point.load.keyCount, probes, probes == length);
    JsonObject entry{{"probes", probes}, {"share", describe(share, theory, variesByTrial(plan, series))}};
    if (probes == length) entry.add("orMore", true);
    entries.push(entry);
  }
  return entries;
}

JsonArray churnOf(const Plan& plan, const Series& series) {
  const Expectation expected(plan, *series.strategy);
  const Theory fresh = expected.probes(series.mostKeys());
  const Theory later = expected.probesAfterChurn(series.mostKeys());
  JsonArray entries;
  for (const Point& point : series.churn) {
    const bool begun = point.load.keyCount > 0;
    const bool varies = begun || variesByTrial(plan, series);
    const Theory& theory = begun ? later : fresh;
    entries.push(JsonObject{{"replaced", point.load.value},
                            {"failures", point.failures},
                            {"hit", describe(point.hit, theory.hit, varies)},
                            {"miss", describe(point.miss, theory.miss, varies)},
                            {"tombstones", describe(point.tombstones, std::nullopt, varies)}});
  }
  return entries;
}

}  // namespace

// From the empty table to the series' fullest, in steps that shrink towards the end, where curves are steep.
JsonObject chartCurves(const Plan& plan, const Series& series) {
  const std::vector<Charted> members = quantitiesAt(plan, series, 0);
  std::vector<JsonArray> curves(members.size());
  const KeyId most = series.mostKeys();
  KeyId previous = noKey;
  for (std::uint64_t left = curveSteps + 1; left-- > 0;) {
    auto keyCount = static_cast<KeyId>(most - most * left * left / (curveSteps * curveSteps));
    // Successful search begins with the first key.
    if (previous == 0 && keyCount > 0) keyCount = 1;
    if (keyCount == previous) continue;
    previous = keyCount;
    const JsonObject place{{"load", static_cast<double>(keyCount) / plan.size}};
    auto curve = curves.begin();
    for (const Charted& quantity : quantitiesAt(plan, series, keyCount)) {
      if (quantity.theory) curve->push(withTheory(place, quantity.theory));
      ++curve;
    }
  }
  JsonObject json;
  for (std::size_t index = 0; index < members.size(); ++index) json.add(members[index].name, curves[index]);
  if (plan.design.measure == Measure::Cuckoo) json.add("failureRate", JsonArray());
  return json;
}

JsonObject chartSeries(const Plan& plan, const Series& series) {
  JsonObject json{{"strategy", series.strategy->name}, {"points", pointsOf(plan, series)}};
  if (plan.design.measure == Measure::Distribution) json.add("distribution", distributionOf(plan, series));
  if (plan.design.measure == Measure::Churn) json.add("churn", churnOf(plan, series));
  return json;
}

}  // namespace hashlab
