#include "numbers/random.hpp"
#include "subjects/family/algorithm/census.hpp"
#include "subjects/family/algorithm/formula_family.hpp"
#include "support.hpp"

namespace hashlab {
namespace {

using Slots = std::vector<std::uint32_t>;

std::unique_ptr<FormulaFamily> familyOf(const std::string& hash, const std::string& params,
                                        std::int64_t firstKey, std::size_t keyCount, std::uint32_t size) {
  Scenario scenario;
  const ParameterReader reader({"params", params}, size);
  std::vector<Key> keys(keyCount);
  for (Key& key : keys) key = integerKey(firstKey++);
  return std::make_unique<FormulaFamily>(
      keys, size, Formula::read({"hash", hash}, reader.vocabulary(), scenario), reader.space());
}

// One value at a time, which no batch takes part in.
std::vector<Slots> plainTable(const Family& family) {
  std::vector<Slots> table(family.count());
  for (std::uint32_t function = 0; function < family.count(); ++function) {
    for (std::size_t key = 0; key < family.keys().size(); ++key)
      table[function].push_back(family.value(function, key));
  }
  return table;
}

void checkValues(const Family& family, const std::vector<Slots>& table, Random& random) {
  Slots slots(family.keys().size());
  for (int turn = 0; turn < 20; ++turn) {
    const auto function = static_cast<std::uint32_t>(random.below(family.count()));
    family.values(function, slots);
    REQUIRE(slots == table[function]);

    const std::size_t key = random.below(slots.size());
    Slots column(family.count() - function);
    family.valuesOfKey(key, function, column);
    Slots expected;
    for (std::size_t row = function; row < table.size(); ++row) expected.push_back(table[row][key]);
    REQUIRE(column == expected);
  }
}

void checkCounts(const Family& family, const std::vector<Slots>& table) {
  Census census(family);
  while (!census.finished()) census.advance();
  const std::size_t keys = family.keys().size();
  Slots expected(keys * keys);
  for (const Slots& row : table) {
    const std::uint32_t* const slots = row.data();
    std::uint32_t* const counts = expected.data();
    for (std::size_t x = 0; x < keys; ++x) {
      for (std::size_t y = 0; y < x; ++y) {
        if (slots[x] == slots[y]) ++counts[x * keys + y];
      }
    }
  }
  Slots counted(keys * keys);
  for (std::size_t x = 0; x < keys; ++x) {
    for (std::size_t y = 0; y < x; ++y) counted[x * keys + y] = census.counts().at({x, y});
  }
  REQUIRE(counted == expected);

  CollisionSearch search(family, {0, 1}, expected[keys]);
  while (!search.finished()) search.advance();
  Slots colliding;
  for (std::uint32_t function = 0; function < table.size(); ++function) {
    if (table[function][0] == table[function][1]) colliding.push_back(function);
  }
  REQUIRE(search.functions() == colliding);
}

void checkAll(const Family& family, Random& random) {
  const std::vector<Slots> table = plainTable(family);
  checkValues(family, table, random);
  checkCounts(family, table);
}

template <class Item>
Item pick(Random& random, std::initializer_list<Item> items) {
  return items.begin()[random.below(items.size())];
}

std::string randomFormula(Random& random, int depth) {
  if (depth == 0)
    return pick(random, {"x", "x", "x", "a", "a", "b", "b", "3", "(-7)", "46341", "2147483647"});
  std::string text = pick(random, {"@ + @",
                                   "@ - @",
                                   "@ * @",
                                   "@ * @",
                                   "@ and @",
                                   "@ or @",
                                   "@ xor @",
                                   "min(@, @)",
                                   "max(@, @)",
                                   "-@",
                                   "abs(@)",
                                   "@ mod 7",
                                   "@ mod 64",
                                   "@ mod 65537",
                                   "@ mod (ceil(abs(@)) + 1)",
                                   "@ div 3",
                                   "@ div 8",
                                   "floor(@ / 1009)",
                                   "@ div (abs(@) + 1)",
                                   "@ >> 3",
                                   "@ >> 40",
                                   "@ >> (@ mod 37)",
                                   "abs(@) >>> (@ and 7)",
                                   "@ << (@ mod 5)",
                                   "(@ mod 9 - 4) ** (@ mod 6)",
                                   "@ / 4"});
  for (std::size_t at = text.find('@'); at != std::string::npos; at = text.find('@')) {
    text.replace(at, 1, randomFormula(random, depth - 1));
  }
  return "(" + text + ")";
}

}  // namespace

TEST_CASE("fast paths: random formulas give the values and counts of the plain triple loop") {
  Random random(1);
  int batched = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string hash = randomFormula(random, 1 + round % 3);
    const std::string params =
        pick(random, {"a=1..5, b=0..6", "a=-3..3, b={9, -40000, 2}", "b=0..2, a=1, 4, ..., 31",
                      "a=4294967290..4294967297, b=5", "a={1/2, 3}, b=0..3"});
    const auto firstKey = pick<std::int64_t>(random, {0, 0, -5, 7'340'020, -2'147'483'648, 2'147'483'630});
    const auto size = pick<std::uint32_t>(random, {1, 2, 3, 7, 16, 255, 257, 70'001, 4'294'967'295});
    INFO(hash, " with ", params, " from ", firstKey, " into ", size);
    const auto family = familyOf(hash, params, firstKey, 2 + random.below(12), size);
    batched += family->valueCost() < family->Family::valueCost() ? 1 : 0;
    checkAll(*family, random);
  }
  CHECK(batched > 150);
  CHECK(batched < 300);
}

TEST_CASE("fast paths: blocks that are full, just short and just over") {
  Random random(2);
  for (const int count : {31, 32, 33, 1'023, 1'024, 1'025, 2'081}) {
    for (const std::uint32_t size : {3, 17, 300}) {
      checkAll(*familyOf("(a*a*x + a) mod 1009", "a=1.." + std::to_string(count), 0, 5, size), random);
    }
  }
}

TEST_CASE("fast paths: buckets, and the change to planes and back when too much collides") {
  Random random(3);
  checkAll(*familyOf("(a*x*x + x) mod 100003", "a=1..40", 0, 401, 70'001), random);
  checkAll(*familyOf("(a*x*x mod 100003) * min(1, a div 20)", "a=1..1100", 0, 201, 4'294'967'295), random);
}

TEST_CASE("fast paths: division by a reciprocal is exact up to its largest quotients") {
  Random random(4);
  for (const std::int64_t divisor : {3, 7, 1'009, 2'047, 16'777'217, 2'147'483'647}) {
    const std::int64_t most = std::min<std::int64_t>(divisor << 20, INT32_MAX);
    for (const std::string operation : {" mod ", " div "}) {
      const std::string hash = "(a*x)" + operation + std::to_string(divisor);
      const auto family = familyOf(hash, "a={-1, 1}", most - 299, 300, 4'294'967'295);
      checkValues(*family, plainTable(*family), random);
    }
  }
}

TEST_CASE("fast paths: faults and reductions are still reported") {
  const auto reduced = familyOf("a + x", "a=0..3", 0, 5, 6);
  Census census(*reduced);
  while (!census.finished()) census.advance();
  const FormulaFamily::Reduction first = reduced->firstReduction().value_or(FormulaFamily::Reduction{});
  CHECK(first.function == 2);
  CHECK(first.key == 4);
  CHECK(first.value == 6);

  const auto faulty = familyOf("x mod a", "a=0..3", 0, 5, 6);
  CHECK(failureOf([&] { return Census(*faulty).advance(), 0; }).code == "error.formula.modulus");
}

}  // namespace hashlab
