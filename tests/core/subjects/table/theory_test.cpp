#include <utility>

#include "subjects/table/algorithm/strategy.hpp"
#include "support.hpp"

using namespace hashlab;

namespace {

struct Means {
  double hit = 0;
  double miss = 0;
};

// Over every one of the m^(n+1) ways to give home slots to n stored keys and an absent one.
Means enumerate(const Strategy& strategy, Slot m, KeyId n, const Conventions& conventions = {}) {
  ArrayHashes hashes{m, strategy.stepping, Column(n + 1), {}};
  std::uint64_t assignments = 1;
  for (KeyId key = 0; key <= n; ++key) assignments *= m;
  Means total;
  for (std::uint64_t assignment = 0; assignment < assignments; ++assignment) {
    std::uint64_t digits = assignment;
    for (KeyId key = 0; key <= n; ++key, digits /= m) hashes.homes[key] = static_cast<Slot>(digits % m);
    Counter counter;
    const auto counted = strategy.make.counted(m, conventions, hashes, counter);
    Table& table = counted->table();
    for (KeyId key = 0; key < n; ++key) table.insert(key);
    counter.probes = 0;
    for (KeyId key = 0; key < n; ++key) table.search(key);
    total.hit += static_cast<double>(std::exchange(counter.probes, 0)) / n;
    table.search(n);
    total.miss += static_cast<double>(counter.probes);
  }
  return {total.hit / static_cast<double>(assignments), total.miss / static_cast<double>(assignments)};
}

Means theoryOf(std::string_view name, Slot m, KeyId n) {
  const Strategy& strategy = strategyNamed("strategy", name);
  const Theory theory = strategy.theory(m, n, strategy.defaultConventions());
  REQUIRE((theory.hit && theory.miss));
  return {theory.hit->value, theory.miss->value};
}

void checkNear(const Means& actual, const Means& expected, double tolerance) {
  CHECK(actual.hit == doctest::Approx(expected.hit).epsilon(tolerance));
  CHECK(actual.miss == doctest::Approx(expected.miss).epsilon(tolerance));
}

}  // namespace

TEST_CASE("theory that is called exact equals full enumeration") {
  for (const std::string name : {"chaining", "linear", "coalesced", "robin-hood"}) {
    for (KeyId n = 1; n <= (name == "robin-hood" ? 3 : 4); ++n) {
      CAPTURE(name);
      CAPTURE(n);
      checkNear(theoryOf(name, 4, n), enumerate(strategyNamed("strategy", name), 4, n), 1e-12);
    }
  }
}

TEST_CASE("chaining's theory follows the way that the end of a chain is counted") {
  const Strategy& chaining = strategyNamed("strategy", "chaining");
  for (const ChainEnd end : {ChainEnd::Probe, ChainEnd::ProbeIfEmpty}) {
    const Conventions conventions{.chain = ChainOrder::Head, .chainEnd = end};
    const Theory theory = chaining.theory(3, 4, conventions);
    checkNear({theory.hit->value, theory.miss->value}, enumerate(chaining, 3, 4, conventions), 1e-12);
  }
}

TEST_CASE("theory gives the textbook figures") {
  checkNear(theoryOf("linear", 11, 9), {1.81, 4.43}, 2e-3);
  checkNear(theoryOf("linear", 10'000'000, 9'000'000), {5.5, 50.5}, 1e-4);
  checkNear(theoryOf("double", 10'000'000, 9'000'000), {2.558428, 10}, 1e-5);
  checkNear(theoryOf("quadratic", 1000, 500), {1.443147, 2.193147}, 1e-6);
  checkNear(theoryOf("coalesced", 10'000'000, 10'000'000), {1.798632, 2.097264}, 1e-6);
  // Two keys in three slots: the second meets the first with probability 1/3.
  checkNear(theoryOf("double", 3, 2), {7.0 / 6, 2}, 1e-12);
}
