#include "subjects/family/algorithm/census.hpp"

#include "support.hpp"

namespace hashlab {
namespace {

// Irregular values, so that no two pairs need have the same count.
class ScrambledFamily : public Family {
 public:
  ScrambledFamily(std::uint32_t count, std::size_t keys, std::uint32_t size)
      : Family(std::vector<Key>(keys), size), count_(count) {}

  [[nodiscard]] std::uint32_t count() const override { return count_; }
  [[nodiscard]] std::uint32_t value(std::uint32_t function, std::size_t key) const override {
    const std::uint64_t seed = function * std::uint64_t{7919} + key * 104'729;
    return static_cast<std::uint32_t>(seed * seed % 1'000'003 % size());
  }
  void values(std::uint32_t function, std::span<std::uint32_t> slots) const override {
    for (std::size_t key = 0; key < slots.size(); ++key) slots[key] = value(function, key);
  }
  [[nodiscard]] JsonObject parameters(std::uint32_t function) const override { return {{"f", function}}; }
  [[nodiscard]] std::string label(std::uint32_t function) const override { return std::to_string(function); }

 private:
  std::uint32_t count_;
};

std::vector<std::uint32_t> collidingByDefinition(const Family& family, KeyPair pair) {
  std::vector<std::uint32_t> functions;
  for (std::uint32_t function = 0; function < family.count(); ++function) {
    if (family.value(function, pair.x) == family.value(function, pair.y)) functions.push_back(function);
  }
  return functions;
}

void checkAgainstDefinition(const Family& family) {
  Census census(family);
  while (!census.finished()) census.advance();
  KeyPair worst{0, 1};
  std::vector<std::uint32_t> most;
  for (std::size_t x = 0; x < family.keys().size(); ++x) {
    for (std::size_t y = x + 1; y < family.keys().size(); ++y) {
      const std::vector<std::uint32_t> functions = collidingByDefinition(family, {x, y});
      CHECK(census.counts().at({x, y}) == functions.size());
      CHECK(census.counts().at({y, x}) == functions.size());
      if (functions.size() <= most.size()) continue;
      most = functions;
      worst = {x, y};
    }
  }
  CHECK(census.counts().worst().x == worst.x);
  CHECK(census.counts().worst().y == worst.y);
  CollisionSearch search(family, worst, census.counts().at(worst));
  while (!search.finished()) search.advance();
  CHECK(search.functions() == most);
}

}  // namespace

TEST_CASE("family census: counts, the worst pair and its functions follow the definition") {
  checkAgainstDefinition(ScrambledFamily(1, 2, 1));
  checkAgainstDefinition(ScrambledFamily(5'000, 3, 2));
  checkAgainstDefinition(ScrambledFamily(400, 19, 7));
  checkAgainstDefinition(ScrambledFamily(150, 33, 300));
}

TEST_CASE("family census: long work comes in slices, and too much is refused before any") {
  const ScrambledFamily large(1'000'000, 100, 5);
  Census census(large);
  census.advance();
  CHECK(census.progress() > 0);
  CHECK(census.progress() < 0.001);
  const ScrambledFamily huge(100'000'000, 100, 5);
  CHECK(failureOf([&] { return Census(huge); }).code == "error.family.too-much-work");
}

}  // namespace hashlab
