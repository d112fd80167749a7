#include "subjects/chart/algorithm/experiment.hpp"

#include <algorithm>

namespace hashlab {
namespace {

// Making a table and taking a reading cost time even where they cost no probes.
constexpr std::uint64_t bookkeepingCost = 200;

// A word for each slot and one for each key's home; a chain's node takes a third.
std::size_t leastBytes(const Plan& plan) {
  const bool chains = std::any_of(plan.series.begin(), plan.series.end(),
                                  [](const Series& each) { return each.strategy->isChained(); });
  return std::size_t{plan.size} * sizeof(KeyId) * (chains ? 3 : 2);
}

}  // namespace

KeyId Series::mostKeys() const {
  KeyId most = 0;
  for (const Point& point : points) most = std::max(most, point.load.keyCount);
  return most;
}

// So narrow that the cost's curvature moves the mean by under 0.4%, even for linear probing.
InsertWindow insertsRound(const Plan& plan, const Strategy& strategy, KeyId keyCount) {
  KeyId reach = std::min(keyCount, plan.size / 200);
  if (!strategy.isChained()) reach = std::min(reach, (plan.size - keyCount) / 16);
  const KeyId to = keyCount + reach + 1;
  const KeyId last = plan.design.keys == KeyKind::List ? std::min(to, plan.design.list.size()) : to;
  return {std::min(keyCount - reach, last - 1), last, last < to};
}

Experiment::Experiment(Plan plan) : plan_(std::move(plan)), heap_(leastBytes(plan_)) {}

bool Experiment::advance(std::uint64_t amount) {
  if (heap_.touchMore()) return false;
  const std::uint64_t workLimit = work() + amount;
  while (tablesDone_ < tableCount() && work() < workLimit) advanceTable(workLimit);
  return tablesDone_ == tableCount();
}

void Experiment::advanceTable(std::uint64_t workLimit) {
  Series& series = plan_.series[tablesDone_ % plan_.series.size()];
  if (!trial_) {
    const auto number = static_cast<std::uint32_t>(tablesDone_ / plan_.series.size());
    trial_ = std::make_unique<Trial>(*series.strategy, plan_.size, plan_.seed, number, plan_.design);
    target_ = nextStop(0);
    churnDone_ = 0;
    earlierWork_ += bookkeepingCost + plan_.size / 4;
    return;
  }
  if (target_ != noKey) {
    if (!visitStop(series, workLimit - earlierWork_)) return;
    target_ = nextStop(target_ + 1);
  } else {
    Point& point = series.churn[churnDone_];
    if (!trial_->replaceUpTo(point.load.keyCount, workLimit - earlierWork_)) return;
    const std::optional<Reading> reading = trial_->readAt(series.mostKeys(), workLimit - earlierWork_);
    if (!reading) return;
    record(point, *reading);
    ++churnDone_;
  }
  earlierWork_ += bookkeepingCost + series.points.size();
  if (target_ != noKey || churnDone_ < series.churn.size()) return;
  earlierWork_ += trial_->work();
  trial_.reset();
  ++tablesDone_;
}

bool Experiment::measuresInserts() const {
  return plan_.design.measure == Measure::Insert || plan_.design.measure == Measure::Cuckoo;
}

// The least key count from `from` on at which there is something to note, or noKey.
KeyId Experiment::nextStop(KeyId from) const {
  KeyId least = noKey;
  for (const Point& point : series().points) {
    const KeyId count = point.load.keyCount;
    const InsertWindow window = measuresInserts() ? insertsRound(plan_, *series().strategy, count)
                                                  : InsertWindow{count, count, false};
    for (const KeyId stop : {window.from, count, window.to}) {
      if (stop >= from) least = std::min(least, stop);
    }
  }
  return least;
}

bool Experiment::visitStop(Series& series, std::uint64_t workLimit) {
  if (!trial_->fillTo(target_, workLimit)) return false;
  std::optional<Reading> reading;
  for (Point& point : series.points) {
    if (point.load.keyCount != target_) continue;
    if (!reading) reading = trial_->readAt(target_, workLimit);
    if (!reading) return false;
    record(point, *reading);
  }
  for (Point& point : series.points) {
    if (measuresInserts()) tallyInserts(point, *series.strategy);
  }
  return true;
}

void Experiment::tallyInserts(Point& point, const Strategy& strategy) {
  const InsertWindow window = insertsRound(plan_, strategy, point.load.keyCount);
  const Spending spent = trial_->spending();
  if (target_ == window.from) point.spentBefore = spent;
  if (target_ != window.to) return;
  const double inserts = window.to - window.from;
  const auto probes = static_cast<double>(spent.probes - point.spentBefore.probes);
  point.insert.add(probes / inserts);
  // A cuckoo insert looks at its two slots, and each further probe evicts a key or finds the last one a
  // place.
  point.evictions.add((probes - 2 * inserts - (spent.stored - point.spentBefore.stored)) / inserts);
}

void Experiment::record(Point& point, const Reading& reading) {
  anyInsertFailed_ = anyInsertFailed_ || reading.failures > 0;
  point.failures += reading.failures;
  if (reading.failures > 0) ++point.failedTables;
  point.miss.add(reading.miss);
  point.missLines.add(reading.missLines);
  point.tombstones.add(static_cast<double>(reading.tombstones) / plan_.size);
  if (!reading.hit) return;
  point.hit.add(*reading.hit);
  point.hitLines.add(reading.hitLines);
  point.longest.add(static_cast<double>(reading.longest));
  point.shares.resize(reading.foundIn.size());
  for (std::size_t index = 0; index < point.shares.size(); ++index) {
    point.shares[index].add(static_cast<double>(reading.foundIn[index]) / trial_->table().keyCount());
  }
}

double Experiment::progress() const {
  const double keys = series().mostKeys() + 1.0;
  const double filled =
      trial_ ? (std::min(trial_->keysOffered() / keys, 1.0) + static_cast<double>(churnDone_)) /
                   static_cast<double>(1 + series().churn.size())
             : 0;
  return (static_cast<double>(tablesDone_) + filled) / static_cast<double>(tableCount());
}

}  // namespace hashlab
