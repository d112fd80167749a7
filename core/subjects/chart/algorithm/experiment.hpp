#pragma once

#include <memory>
#include <vector>

#include "subjects/chart/algorithm/loads.hpp"
#include "subjects/chart/algorithm/statistics.hpp"
#include "subjects/chart/algorithm/trial.hpp"
#include "subjects/chart/algorithm/warm_heap.hpp"

namespace hashlab {

// The readings of all trials so far at one load.
struct Point {
  Load load;
  Sample hit = {};
  Sample miss = {};
  std::uint64_t failures = 0;
  std::uint32_t failedTables = 0;

  // Each of these only under its own measure.
  Sample insert = {};
  Sample evictions = {};
  Sample longest = {};
  Sample hitLines = {};
  Sample missLines = {};
  Sample tombstones = {};
  std::vector<Sample> shares = {};
  // What the running trial had spent when the inserts round this load began.
  Spending spentBefore = {};
};

struct Series {
  const Strategy* strategy;
  // At least one, in any order.
  std::vector<Point> points;
  // Rising from 0. Here a load counts the keys replaced, in the table of the one point.
  std::vector<Point> churn = {};

  [[nodiscard]] KeyId mostKeys() const;
};

struct Plan {
  Slot size;
  std::uint32_t trials;
  std::uint64_t seed;
  std::vector<Series> series;
  Design design = {};
  double at = 0;
};

// The inserts that stand for one at a load: those into tables of `from` to `to` − 1 keys offered.
struct InsertWindow {
  KeyId from;
  KeyId to;
  bool isCut;  // by the end of a list, so that it is off centre
};
InsertWindow insertsRound(const Plan& plan, const Strategy& strategy, KeyId keyCount);

// Runs trial 0 of every series, then trial 1, and so on, so that the whole chart appears early and then
// sharpens.
class Experiment {
 public:
  explicit Experiment(Plan plan);

  // Does about `amount` more work, as Trial counts it. True once finished.
  bool advance(std::uint64_t amount);

  [[nodiscard]] const Plan& plan() const { return plan_; }
  [[nodiscard]] std::uint64_t work() const { return earlierWork_ + (trial_ ? trial_->work() : 0); }
  [[nodiscard]] bool anyInsertFailed() const { return anyInsertFailed_; }
  [[nodiscard]] double progress() const;
  // Of the table in hand.
  [[nodiscard]] const Series& series() const { return plan_.series[tablesDone_ % plan_.series.size()]; }
  [[nodiscard]] std::uint64_t tableProbes() const { return trial_ ? trial_->probes() : 0; }

 private:
  [[nodiscard]] std::size_t tableCount() const { return plan_.series.size() * plan_.trials; }
  void advanceTable(std::uint64_t workLimit);
  [[nodiscard]] KeyId nextStop(KeyId from) const;
  [[nodiscard]] bool measuresInserts() const;
  bool visitStop(Series& series, std::uint64_t workLimit);
  void tallyInserts(Point& point, const Strategy& strategy);
  void record(Point& point, const Reading& reading);

  Plan plan_;
  WarmHeap heap_;
  std::size_t tablesDone_ = 0;
  std::uint64_t earlierWork_ = 0;
  bool anyInsertFailed_ = false;
  std::unique_ptr<Trial> trial_;
  KeyId target_ = 0;
  std::size_t churnDone_ = 0;
};

}  // namespace hashlab
