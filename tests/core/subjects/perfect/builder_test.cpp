#include "subjects/perfect/algorithm/builder.hpp"

#include <cmath>
#include <set>

#include "support.hpp"

namespace hashlab::perfect {
namespace {

// Recounts each verdict from the slots alone, pair by pair.
struct Referee : Observer {
  Scheme scheme = Scheme::Fks;
  int rejected = 0;

  void tried(const Attempt& attempt, const Table& table) override {
    const std::uint64_t n = attempt.slots.size();
    std::uint64_t equalPairs = 0;
    for (const std::uint32_t x : attempt.slots) {
      for (const std::uint32_t y : attempt.slots) equalPairs += x == y ? 1 : 0;
    }
    const bool countsSquares = attempt.bucket == nobody && scheme == Scheme::Fks;
    CHECK(attempt.sum == (countsSquares ? equalPairs : equalPairs - n));
    bool passes = equalPairs == n;
    if (attempt.bucket == nobody && n > 0)
      passes =
          countsSquares ? equalPairs < 4 * n : (equalPairs - n) * table.buckets.size() <= 2 * n * (n - 1);
    CHECK(attempt.accepted == passes);
    rejected += passes ? 0 : 1;
  }
};

void checkTable(const std::string& text, std::uint64_t seed, Referee& referee) {
  CAPTURE(text);
  CAPTURE(seed);
  Scenario scenario{{"keys", text}, {"seed", std::to_string(seed)}};
  KeySet keys(scenario, std::nullopt);
  Knobs knobs;
  knobs.scheme = referee.scheme;
  const Shape shape(knobs, keys.size());
  keys.raisePrime(shape.size());
  const Fixed none;
  Builder builder(keys, shape, none, seed, referee);
  while (!builder.advance()) {
  }
  const Table& table = builder.table();

  std::set<std::uint32_t> cells;
  for (std::uint32_t key = 0; key < keys.size(); ++key) {
    const Lookup lookup = table.lookUp(keys, keys[key]);
    REQUIRE(lookup.found);
    cells.insert(lookup.cell);
    // The same residue, so the same cell, but another key.
    CHECK_FALSE(table.lookUp(keys, integerKey(keys[key].code + Number::fromUnsigned(keys.prime()))).found);
    CHECK_FALSE(table.lookUp(keys, wordKey("absent" + std::to_string(key), WordCode::Bytes)).found);
  }
  CHECK(cells.size() == keys.size());
  const double n = keys.size();
  const auto space = static_cast<double>(table.cells.size());
  if (referee.scheme == Scheme::Fks) CHECK(space < std::max(1.0, 4 * n));
  if (referee.scheme == Scheme::Compact) CHECK(space <= 1 + 2 * std::sqrt(2) * n);
  if (referee.scheme == Scheme::Single) CHECK(space == n * (n - 1) + 1);
}

TEST_CASE("every perfect table is injective, within its bound, and misses absent keys") {
  for (const Scheme scheme : {Scheme::Fks, Scheme::Compact, Scheme::Single}) {
    Referee referee;
    referee.scheme = scheme;
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
      const std::string random = "random(" + std::to_string(seed);
      for (const std::string& text : std::vector<std::string>{
               "", "5", "-50..50 step 10", "0..1010 step 101", random + ")",
               random + ", 0..18446744073709551615)",
               "0 2305843009213693951 4611686018427387902 -2305843009213693951", "a 97 \"97\" 14647 b 98",
               std::string(300, 'x') + "a " + std::string(300, 'x') + "b"}) {
        checkTable(text, seed, referee);
      }
    }
    CHECK(referee.rejected > 20);
  }
}

TEST_CASE("a typed prime must exceed the keys and their span") {
  const auto read = [](const char* text) {
    Scenario scenario{{"keys", text}};
    return KeySet(scenario, 101).size();
  };
  CHECK(read("0 100 100") == 2);
  CHECK(failureOf([&] { return read("101"); }).field == "p");
  CHECK(failureOf([&] { return read("-1 100"); }).field == "p");
}

}  // namespace
}  // namespace hashlab::perfect
