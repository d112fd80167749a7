#include <algorithm>
#include <cmath>

#include "front_door.hpp"

namespace hashlab::test {
namespace {

const Fields family{{"view", "family"}};

Value rowsOf(const Value& result) { return result["window.functions"].each("values"); }

void checkPreset(const Fields& fields, int count, const char* promised) {
  CAPTURE(fields);
  const Value result = run(family, fields);
  CHECK(result.pick("count theorem.c") == list({count, promised}));
  CHECK(warningsOf(result) == "");
  CHECK(fractionOf(result["c"]) <= fractionOf(promised));
  const Value preset = result["preset"];
  const Value expanded = run(family, {{"hash", preset["hash"]},
                                      {"params", preset["params"]},
                                      {"universe", preset["universe"]},
                                      {"size", preset["knobs.size"]}});
  CHECK(rowsOf(expanded) == rowsOf(result));
}

TEST_CASE("each preset keeps its theorem's promise, and equals its expansion") {
  checkPreset({{"preset", "carter-wegman"}, {"p", 17}, {"size", 6}}, 272, "1");
  checkPreset({{"preset", "dot"}, {"size", 3}, {"digits", 3}}, 27, "1");
  checkPreset({{"preset", "polynomial"}}, 125, "8/5");
  checkPreset({{"preset", "horner"}, {"size", 3}, {"digits", 3}}, 3, "2");
  checkPreset({{"preset", "multiply-shift"}, {"bits", 8}, {"size", 8}}, 128, "2");
  checkPreset({{"preset", "tabulation"}, {"size", 4}}, 256, "1");
}

TEST_CASE("vector keys are hashed digit by digit") {
  const Value result = run(family, {{"preset", "horner"}, {"size", 3}, {"digits", 3}});
  CHECK(result["window.labels.15"] == "(1,2,0)");
  std::vector<std::vector<int>> rows(3);
  for (const int a : {0, 1, 2}) {
    for (const Value& label : result["window.labels"]) {
      int sum = 0;
      for (const int place : {1, 3, 5}) sum = (sum * a + label.string().at(place) - '0') % 3;
      rows[a].push_back(sum);
    }
  }
  CHECK(rowsOf(result) == rows);
}

TEST_CASE("a theorem whose conditions fail promises nothing") {
  const auto unmetBy = [](const Fields& fields) {
    const Value result = run(family, fields);
    CHECK(result.pick("theorem.c universal") == "[null, false]"_json);
    return result["theorem.unmet"].text();
  };
  CHECK(unmetBy({{"preset", "zero-a"}}) == "zero-a");
  CHECK(unmetBy({{"preset", "no-b"}}) == "no-b");
  CHECK(unmetBy({{"preset", "composite"}}) == "prime-p");
  CHECK(unmetBy({{"preset", "dot"}, {"size", 4}}) == "prime-m");
  CHECK(unmetBy({{"preset", "polynomial"}, {"k", 1}}) == "degree");
  CHECK(unmetBy({{"preset", "carter-wegman"}, {"universe", "0..5"}}) == "keys");
  CHECK(refusalOf(family, {{"preset", "tabulation"}, {"size", 3}}) == "size error.family.power-of-two");
  CHECK(refusalOf(family, {{"preset", "dot"}, {"hash", "x"}}) ==
        "hash error.family.not-beside field=preset name=hash");
}

TEST_CASE("a table of functions reads the same however it is pasted") {
  const auto keysOf = [](const std::string& functions) {
    CAPTURE(functions);
    const Value result = run(family, {{"functions", functions}, {"size", 2}});
    CHECK(rowsOf(result) == "[[0, 0, 1], [0, 1, 0]]"_json);
    return result["window.keys"].text();
  };
  CHECK(keysOf("0 0 1; 0 1 0") == "0 1 2");
  CHECK(keysOf("1, 1, 2\r\n1, 2, 1") == "0 1 2");
  CHECK(keysOf("h1: L L R\nh2: L R L") == "0 1 2");
  CHECK(keysOf("a b c\n0 0 1\n0 1 0") == "a b c");
  CHECK(keysOf("   7 8 9\nf 0 0 1\ng 0 1 0") == "7 8 9");
  CHECK(keysOf("x 7 8 9\nh₁(x) 0 0 1\nh₂(x) 0 1 0") == "7 8 9");
  CHECK(keysOf("\tNew York\tOslo\tRome\n1\t0\t0\t1\n2\t0\t1\t0") == "New York Oslo Rome");
  CHECK(keysOf("| key | 7 | 8 | 9 |\n|---|---|---|---|\n| h1 | 0 | 0 | 1 |\n| h2 | 0 | 1 | 0 |") == "7 8 9");
  CHECK(keysOf(R"(\begin{tabular}{c|ccc} & $a$ & $b$ & \text{c} \\ \hline )"
               R"($h_{1}$ & 1 & 1 & 2 \\ $h_2$ & 1 & 2 & 1 \end{tabular})") == "a b c");
  CHECK(keysOf("x h1 h2\n7 0 0\n8 0 1\n9 1 0") == "7 8 9");
  CHECK(keysOf("h1 h2\na 0 0\nb 0 1\nc 1 0") == "a b c");
  CHECK(keysOf("x f(x) g(x)\n7 0 0\n8 0 1\n9 1 0") == "7 8 9");
}

TEST_CASE("a doubtful table of functions is refused or remarked on") {
  const Fields doubtful = family.with({{"functions", "1 2 3; 0 0 1; 0 1 0"}, {"size", 4}});
  CHECK(refusalOf(doubtful) == "functions error.family.header-unclear");
  CHECK(run(doubtful, {{"header", "keys"}})["count"] == 2);
  CHECK(run(doubtful, {{"header", "function"}})["count"] == 3);
  CHECK(refusalOf(family, {{"functions", "0 1 1; 0 1 0 1"}}) ==
        "functions@6 error.family.ragged cells=4 width=3");
  CHECK(refusalOf(family, {{"functions", "0 0 1; 0 O 1"}}) == "functions@6 error.family.not-a-slot text=O");
  CHECK(refusalOf(family, {{"functions", R"(0 & & 1 \\ 0 & 1 & 1)"}}) ==
        "functions@0 error.family.empty-cell");
  CHECK(refusalOf(family, {{"functions", "0 1 2 2"}, {"size", 2}}) ==
        "size error.family.too-few-slots needed=3 size=2");
  CHECK(refusalOf(family, {{"functions", "0 1 1"}, {"universe", "0..3"}}) ==
        "universe error.family.other-width keys=4 width=3");
  CHECK(refusalOf(family, {{"functions", "x 7 8 7; h1 0 1 1; h2 0 1 0"}}) ==
        "functions error.family.key-twice key=7");
  CHECK(refusalOf(family, {{"functions", "a b c; 0 1 1; 0 1 0"}, {"universe", "a b d"}}) ==
        "universe error.family.other-keys key=c");
  CHECK(warningsOf(run(family, {{"functions", "1 0 1; 2 1 1; 3 0 0"}})) ==
        "functions warning.family.numbered-rows | size warning.family.size-guessed size=4");
}

Value valuesAt(const Value& row, const std::vector<int>& columns) {
  std::vector<Value> values;
  values.reserve(columns.size());
  for (const int column : columns) values.push_back(row[column]);
  return values;
}

TEST_CASE("independence agrees with a plain count, and its witness is real") {
  const Fields fields = family.with(
      {{"hash", "((a·x^2 + b·x) mod 7) mod 3"}, {"params", "a=1..6, b=0..6"}, {"universe", "1..6"}});
  const Value rows = rowsOf(run(fields));
  const auto agreeing = [&](const std::vector<int>& set, const Value& values) {
    return std::count_if(rows.begin(), rows.end(),
                         [&](const Value& row) { return valuesAt(row, set) == values; });
  };
  for (const std::size_t k : {1, 2, 3, 6}) {
    CAPTURE(k);
    int sets = 0;
    std::ptrdiff_t most = 0;
    for (int members = 0; members < 64; ++members) {
      std::vector<int> set = range(0, 5);
      std::erase_if(set, [&](int column) { return (members >> column) % 2 == 0; });
      if (set.size() != k) continue;
      ++sets;
      for (const Value& row : rows) most = std::max(most, agreeing(set, valuesAt(row, set)));
    }
    const Value found = run(fields, {{"independence", k}})["independence"];
    CHECK(fractionOf(found["c"]) == most * std::pow(3, k) / 42);
    CHECK(found.pick("witness.count sets") == list({most, sets}));
    std::vector<int> witness;
    for (const Value& key : found["witness.keys"]) witness.push_back(std::stoi(key.string()) - 1);
    CHECK(agreeing(witness, found["witness.values"]) == most);
  }
  CHECK(refusalOf(fields, {{"independence", 7}}) == "independence error.family.k-over-keys k=7 keys=6");
  CHECK(refusalOf(family, {{"preset", "carter-wegman"}, {"p", 101}, {"independence", 5}}) ==
        "independence error.family.too-many-sets count=10100 k=5 reads=4000000000 sets=79208745 "
        "values=8000000");
}

TEST_CASE("tabulation is 3-independent and not 4-independent") {
  const auto foundAndPromised = [](int k) {
    return run(family, {{"preset", "tabulation"}, {"independence", k}})
        .pick("independence.c theorem.independence");
  };
  CHECK(foundAndPromised(3) == R"(["1", "1"])"_json);
  CHECK(foundAndPromised(4) == R"(["2", null])"_json);
}

TEST_CASE("what is too large to count is sampled, and never called universal") {
  const Fields huge{{"preset", "carter-wegman"}, {"p", "2^31-1"}, {"size", 4}};
  CHECK(refusalOf(family, huge) ==
        "universe error.family.too-large count=4.6·10^18 keys=2147483647 mostFunctions=100000000 "
        "mostKeys=2048 values=9.9·10^27");
  for (const Fields& fields :
       {huge, Fields{{"preset", "tabulation"}, {"digits", 4}, {"bits", 8}, {"size", 4}}}) {
    CAPTURE(fields);
    const Value result = run(family.with(fields), {{"samples", 500}});
    CHECK(result.pick("universal estimate.keys estimate.pair.exact") == "[null, 128, false]"_json);
    CHECK(!result.has("window"));
    CHECK(result["estimate.low"].number() == within(0.25, 0.75));
    CHECK(result["estimate.high"].number() == within(0.5, 1.5));
  }
  CHECK(run(family, {{"preset", "dot"}, {"samples", 100}})["universal"].isNull());
}

TEST_CASE("sampling refutes a pair exactly, or on fresh samples") {
  const Value small = run(family, {{"preset", "zero-a"}, {"samples", 50}});
  CHECK(small.pick("universal estimate.pair.collisions estimate.pair.trials") == "[false, 9, 25]"_json);
  const Value large =
      run(family, {{"preset", "carter-wegman"}, {"p", "2^31-1"}, {"universe", "0..p"}, {"samples", 200}});
  CHECK(large.pick("universal estimate.pair.x estimate.pair.y") == R"([false, "0", "2147483647"])"_json);
  // With every trial a hit, Chernoff's bound is exact: low^n is the risk.
  CHECK(large["estimate.low"].number() == within(1e-9, 3 * std::pow(0.0005, 1.0 / 200)));
}

TEST_CASE("draws from a range past 64 bits are even") {
  const Value result = run(family, {{"hash", "x·(a div 2^99)"},
                                    {"params", "a=0..3·2^99-1"},
                                    {"universe", "0 1"},
                                    {"size", 3},
                                    {"samples", isOptimised ? 20'000 : 1'250}});
  CHECK(result["estimate.c"].number() == within(isOptimised ? 0.04 : 0.16, 1));
}

}  // namespace
}  // namespace hashlab::test
