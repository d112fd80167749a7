#include "subjects/chart/algorithm/trial.hpp"

#include "support.hpp"

namespace hashlab {
namespace {

Reading readInSlices(Trial& trial, KeyId keyCount, std::uint64_t slice = 1'000'000) {
  for (;;) {
    if (auto reading = trial.readAt(keyCount, trial.work() + slice)) return *reading;
  }
}

// The expected values come from a Python program that follows docs/reference/charts.md.
TEST_CASE("seeded readings are pinned") {
  struct Case {
    const char* strategy;
    Slot size;
    KeyId keyCount;
    double hit;
    double miss;
    KeyId failures;
  };
  const std::vector<Case> cases{
      {"chaining", 12, 30, 61.0 / 30, 30.0 / 12, 0},
      {"linear", 12, 9, 12.0 / 9, 30.0 / 12, 0},
      {"quadratic", 16, 15, 17.0 / 14, 160.0 / 16, 1},
      {"double", 12, 9, 11.0 / 9, 38.0 / 12, 0},
      {"linear", 4000, 3960, 117417.0 / 3960, 434738.0 / 524, 0},
  };
  for (const Case& expected : cases) {
    Trial trial(strategyNamed("", expected.strategy), expected.size, 7, 3);
    const Reading reading = readInSlices(trial, expected.keyCount);
    CHECK(reading.hit.value_or(0) == expected.hit);
    CHECK(reading.miss == expected.miss);
    CHECK(reading.failures == expected.failures);
  }
}

TEST_CASE("a reading depends neither on slicing nor on earlier readings") {
  for (const Strategy& strategy : strategies()) {
    Trial direct(strategy, 120, 5, 0);
    Trial stepwise(strategy, 120, 5, 0);
    for (const KeyId keyCount : {0U, 1U, 60U, 114U}) readInSlices(stepwise, keyCount, 1);
    const Reading expected = readInSlices(direct, 115);
    const Reading reading = readInSlices(stepwise, 115, 1);
    CHECK(reading.hit.value_or(0) == expected.hit.value_or(-1));
    CHECK(reading.miss == expected.miss);
  }
}

TEST_CASE("keys behind a failed insert fare in a batch as they do one at a time") {
  for (const char* name : {"quadratic", "cuckoo"}) {
    Trial batched(strategyNamed("", name), 256, 9, 0);
    Trial single(strategyNamed("", name), 256, 9, 0);
    for (KeyId keyCount = 1; keyCount < 256; ++keyCount) REQUIRE(single.fillTo(keyCount, 1'000'000));
    const Reading expected = readInSlices(single, 256);
    const Reading reading = readInSlices(batched, 256);
    CHECK(expected.failures > 1);
    CHECK(reading.failures == expected.failures);
    CHECK(batched.probes() == single.probes());
  }
}

TEST_CASE("a batch of long searches pauses at the limit") {
  Trial trial(strategyNamed("", "linear"), 1000, 1, 0);
  for (bool read = false; !read;) {
    const std::uint64_t before = trial.probes();
    read = trial.readAt(1000, trial.work() + 500).has_value();
    REQUIRE(trial.probes() - before < 500 + 1000);
  }
}

TEST_CASE("every key offered is in the table or counted as a failure") {
  for (const Strategy& strategy : strategies()) {
    Trial trial(strategy, 64, 1, 0);
    const Reading reading = readInSlices(trial, 64);
    std::size_t stored = 0;
    for (Slot slot = 0; slot < trial.table().slotCount(); ++slot)
      stored += trial.table().cell(slot).keys.size();
    CHECK(stored + reading.failures == 64);
  }
}

TEST_CASE("double hashing fills a table of any size, and a miss then costs every slot") {
  for (const Slot size : {1U, 2U, 12U, 64U, 210U, 4096U}) {
    Trial trial(strategyNamed("", "double"), size, 1, 0);
    const Reading reading = readInSlices(trial, size);
    CHECK(reading.failures == 0);
    CHECK(reading.miss == size);
    CHECK(trial.work() < 3'000'000);
  }
}

}  // namespace
}  // namespace hashlab
