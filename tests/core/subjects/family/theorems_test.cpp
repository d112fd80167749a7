#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "front_door.hpp"

namespace hashlab::test {
namespace {

// ((ax + b) mod p) mod m as a scenario, and as plain functions in the same order.
struct LinearFamily {
  int p;
  int m;
  int firstA = 1;
  int lastB = p - 1;

  [[nodiscard]] int count() const { return (p - firstA) * (lastB + 1); }
  [[nodiscard]] int residue(int function, int x) const {
    return ((firstA + function / (lastB + 1)) * x + function % (lastB + 1)) % p;
  }
  [[nodiscard]] int slot(int function, int x) const { return residue(function, x) % m; }

  [[nodiscard]] Fields fields() const {
    const std::string last = std::to_string(p - 1);
    const std::string bs = lastB > 0 ? "0.." + std::to_string(lastB) : "0";
    return {{"view", "family"},
            {"hash", "((a*x + b) mod " + std::to_string(p) + ") mod m"},
            {"params", "a=" + std::to_string(firstA) + ".." + last + ", b=" + bs},
            {"universe", "0.." + last},
            {"size", m}};
  }
};

void checkGrid(const LinearFamily& linear, int x, int y, const std::string& flaw) {
  CAPTURE(linear.fields());
  const int p = linear.p;
  const int m = linear.m;
  const Value result = run(linear.fields(), {{"show", "why"}, {"pair", list({x, y})}});
  const Value grid = result["why.grid"];
  CHECK(grid.pick("p flaws rowBound") == list({p, wordsOf(flaw), (p + m - 1) / m - 1}));
  CHECK(grid["oneToOne"] == (flaw.empty() || flaw == "composite"));
  CHECK(grid["collisions"] == result["pair.collisions"]);

  std::vector<std::vector<int>> landing(p, std::vector<int>(p));
  for (int function = 0; function < linear.count(); ++function)
    ++landing[linear.residue(function, x)][linear.residue(function, y)];
  const int shown = std::min(p, 48);
  REQUIRE(grid["rows"].size() == shown);
  for (int r = 0; r < shown; ++r) {
    int collisions = 0;
    std::vector<Value> collides;
    for (int s = 0; s < p; ++s) {
      collides.emplace_back(s % m == r % m);
      if (s % m == r % m) collisions += landing[r][s];
    }
    const Value row = grid["rows"][r];
    CHECK(row["collisions"] == collisions);
    CHECK(row["cells"].each("functions") == Value(landing[r]).slice(0, shown));
    CHECK(row["cells"].each("collides") == Value(collides).slice(0, shown));
  }
}

TEST_CASE("the grid holds each function where plain arithmetic puts it") {
  checkGrid({5, 3}, 1, 4, "");
  checkGrid({53, 7}, 50, 2, "");
  checkGrid({5, 3, 0}, 1, 4, "zero");
  checkGrid({7, 3, 1, 0}, 1, 4, "no-b");
  checkGrid({7, 3, 1, 3}, 1, 4, "ranges");
  checkGrid({6, 3}, 0, 3, "factor");
  checkGrid({9, 2}, 0, 1, "composite");
}

TEST_CASE("Carter–Wegman is recognised in any spelling, and nothing else is") {
  const auto gridOf = [](const Fields& changes) {
    return run(LinearFamily{5, 3}.fields().with(changes), {{"show", "why"}})["why.grid"];
  };
  CHECK(gridOf({{"hash", "(v + x*u - q*floor((u*x + v)/q)) % 3"},
                {"params", "q=5, v=0..4, u=1..4"}})["oneToOne"] == true);
  CHECK(gridOf({{"pair", "1 4"}})["rows.3.cells.0.label"] == "4x+4");
  CHECK(gridOf({{"universe", "0..5"}})["flaws"] == list({"congruent"}));
  CHECK(gridOf({{"hash", "((a*x*x + b) mod 5) mod 3"}, {"pair", "0 1"}}).isNull());
}

struct Share {
  std::int64_t top;
  std::int64_t bottom;

  [[nodiscard]] std::string reduced() const {
    const std::int64_t common = std::gcd(top, bottom);
    return std::to_string(top / common) + (bottom == common ? "" : "/" + std::to_string(bottom / common));
  }
};

// One quantity, under each function.
struct Quantity {
  std::vector<int> values;

  [[nodiscard]] std::int64_t sum() const { return std::accumulate(values.begin(), values.end(), 0); }
  [[nodiscard]] std::int64_t between(double from, double to) const {
    return std::count_if(values.begin(), values.end(),
                         [&](int value) { return from <= value && value <= to; });
  }
};

void checkDistribution(const Value& distribution, const Quantity& quantity, int count) {
  const double markov = distribution["markov.value"].number();
  CHECK(distribution["mean.exact"] == Share{quantity.sum(), count}.reduced());
  CHECK(distribution["within"] == quantity.between(0, markov));
  int inBars = 0;
  for (const Value& bar : distribution["bars"]) {
    inBars += bar["functions"].integer();
    CHECK(bar["functions"] == quantity.between(bar["from"].number(), bar["to"].number()));
    CHECK((bar["to"].number() <= markov || bar["from"].number() > markov));
  }
  CHECK(inBars == count);
}

void checkInequality(const Value& inequality, const char* id, Share value, const std::string& relation,
                     Share bound) {
  const std::int64_t excess = value.top * bound.bottom - bound.top * value.bottom;
  const bool holds = relation == "≤" ? excess <= 0 : relation == "≥" ? excess >= 0 : excess > 0;
  CHECK(inequality.pick("id value.exact relation bound.exact holds") ==
        list({id, value.reduced(), relation, bound.reduced(), holds}));
  CHECK((holds || !inequality["unmet"].isNull()));
}

void checkTheorems(const LinearFamily& linear, const std::vector<int>& keys, int key) {
  CAPTURE(linear.fields());
  const int m = linear.m;
  const int n = static_cast<int>(keys.size());
  const int count = linear.count();
  Quantity delta;
  Quantity ordered;
  Quantity squares;
  for (int h = 0; h < count; ++h) {
    const auto rivals = [&](int x) {
      int found = 0;
      for (const int y : keys) found += y != x && linear.slot(h, y) == linear.slot(h, x) ? 1 : 0;
      return found;
    };
    std::vector<int> lengths(m);
    for (const int x : keys) ++lengths[linear.slot(h, x)];
    delta.values.push_back(rivals(key));
    ordered.values.push_back(0);
    for (const int x : keys) ordered.values.back() += rivals(x);
    squares.values.push_back(std::inner_product(lengths.begin(), lengths.end(), lengths.begin(), 0));
  }

  const Value result = run(linear.fields(), {{"show", "theorems"}, {"keys", Value(keys)}, {"key", key}});
  checkDistribution(result["theorems.delta"], delta, count);
  checkDistribution(result["theorems.ordered"], ordered, count);
  checkDistribution(result["theorems.squares"], squares, count);

  const Value all = result["theorems.inequalities"];
  const int both = n * (n - 1);
  const int worstOfBoth = result["worst.collisions"].integer() * both;
  const bool isStored = Value(keys).contains(key);
  REQUIRE(all.size() == 8);
  checkInequality(all[0], isStored ? "stored" : "absent", {delta.sum(), count}, "≤",
                  {isStored ? n - 1 : n, m});
  checkInequality(all[1], "pairs", {ordered.sum(), 2 * count}, "≤", {both, 2 * m});
  checkInequality(all[2], "squares", {squares.sum(), count}, "≤", {both + n * m, m});
  checkInequality(all[3], "injective", {ordered.between(0, 0), count}, "≥", {2 * m - both, 2 * m});
  checkInequality(all[4], "linear", {squares.between(0, 4 * n - 1), count}, ">", {1, 2});
  checkInequality(all[5], "ordered", {ordered.sum(), count}, "≤", {worstOfBoth, count});
  checkInequality(all[6], "markov", {ordered.between(2.0 * ordered.sum() / count, both), count}, "≤", {1, 2});
  checkInequality(all[7], "half", {ordered.between(0, 2.0 * worstOfBoth / count), count}, "≥", {1, 2});
  CHECK(all["0.unmet"] == (result["universal"].isTrue() ? Value() : "universal"));
  CHECK((all["4.unmet"] == "room") == (n > m));
}

TEST_CASE("distributions and inequalities equal a brute force") {
  checkTheorems({5, 3}, {0, 1, 4}, 1);
  checkTheorems({13, 20}, {1, 5, 6, 12}, 0);
  checkTheorems({31, 4}, range(3, 29), 30);
  checkTheorems({31, 5}, {2, 9, 20}, 7);
  checkTheorems({16, 4}, {0, 4, 8, 12}, 4);
  checkTheorems({7, 1, 0}, {2}, 2);
}

TEST_CASE("S and x have defaults, and must lie in the universe") {
  const Fields fields = LinearFamily{5, 3}.fields().with({{"show", "theorems"}});
  CHECK(run(fields)["theorems"].pick("keys key") == R"([["0", "1", "2"], "0"])"_json);
  CHECK(run(fields, {{"keys", "3 1 3"}})["theorems.keys"] == list({"3", "1"}));
  CHECK(refusalOf(fields, {{"keys", "1 9"}}) == "keys@2 error.family.pair-outside key=9");
  CHECK(refusalOf(fields, {{"key", "9"}}) == "key@0 error.family.pair-outside key=9");
  CHECK(refusalOf(fields, {{"key", "1 2"}}) == "key error.theorems.not-one-key");
  CHECK(refusalOf(fields, {{"show", "proof"}}) ==
        "show error.field.not-an-option options=verdict, why, theorems, bound text=proof");
  CHECK(!run(fields, {{"show", "verdict"}}).has("theorems"));
}

void checkSizeBound(int keyCount, int m, int lecture, int sharp) {
  INFO(keyCount, " keys in ", m, " slots");
  const Value bound = run({{"view", "family"},
                           {"hash", "((a*x + 1) mod 251) mod m"},
                           {"params", "a=40..46"},
                           {"universe", "0.." + std::to_string(keyCount - 1)},
                           {"size", m},
                           {"show", "bound"}})["bound"];
  CHECK(bound["lecture"].pick("t least met") == list({lecture, m * lecture, 7 >= m * lecture}));
  CHECK(bound["sharp.t"] == sharp);
  REQUIRE(bound["rounds"].size() == sharp);
  std::vector<int> left = range(0, keyCount - 1);
  for (int index = 0; index < sharp; ++index) {
    std::map<int, std::vector<int>> buckets;
    for (const int x : left) buckets[((40 + index) * x + 1) % 251 % m].push_back(x);
    std::vector<Value> slots;
    std::vector<Value> members;
    left.clear();
    for (const auto& [slot, keys] : buckets) {
      slots.emplace_back(slot);
      members.emplace_back(keys);
      if (keys.size() > left.size()) left = keys;
    }
    const Value round = bound["rounds"][index];
    CHECK(round["buckets"].each("slot") == slots);
    CHECK(round["buckets"].each("keys") == members);
    CHECK(members.at(round["kept"].integer()) == left);
    CHECK(round["promised"] == std::ceil(keyCount / std::pow(m, index + 1)));
  }
  CHECK(bound["witness"] == Value(left).slice(0, 2));
}

TEST_CASE("the size bound is exact at powers of m, and its rounds keep the largest bucket") {
  checkSizeBound(2, 2, 0, 0);
  checkSizeBound(5, 3, 0, 1);
  checkSizeBound(16, 2, 3, 3);
  checkSizeBound(17, 2, 3, 4);
  checkSizeBound(125, 5, 2, 2);
  checkSizeBound(249, 5, 2, 3);
  checkSizeBound(250, 5, 3, 3);
  CHECK(run(LinearFamily{5, 1}.fields(), {{"show", "bound"}})["bound"].pick("lecture sharp rounds") ==
        "[null, null, []]"_json);
}

}  // namespace
}  // namespace hashlab::test
