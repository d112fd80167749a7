// Each limit that refuses is tried with the first value past it.
// tests/api/limits.test.mjs holds these names and values to the manual.
#include "front_door.hpp"

namespace hashlab::test {
namespace {

// `named` is how the refusal puts the limit, where that is not its value.
Notices past(const std::string& name, double value, const Fields& fields, double named = 0) {
  CAPTURE(name);
  Notices refusal = refusalOf(fields);
  CHECK(refusal.list["0.args"].contains(named > 0 ? named : value));
  CHECK(drawn(run({{"strategy", "linear"}, {"size", 3}, {"ops", "insert 4 7"}})) == "_ 4 7");
  return refusal;
}

// The numbers from `first` to `last`, each between `before` and `after`.
std::string numbered(const char* before, int first, int last, const char* after) {
  std::string text;
  for (int number = first; number <= last; ++number)
    text.append(before).append(std::to_string(number)).append(after);
  return text;
}

TEST_CASE("limits of any scenario") {
  CHECK(past("fieldBytes", 32'000'000, {{"ops", repeated(" ", 32'000'001)}}) ==
        "ops error.field.too-long limit=32000000");
  const std::string slow = "h + i + 0(lg(i+3)" + numbered("+lg(i+", 4, 52, ")") + ")";
  CHECK(past("sliceEffort", 1'500'000'000, {{"strategy", "linear"}, {"size", 1'000}, {"probe", slow}},
             1'500) == "probe error.engine.effort milliseconds=1500");
}

TEST_CASE("limits of formulas and keys") {
  CHECK(past("formulaLength", 1'000, {{"hash", repeated("k", 1'001)}}) ==
        "hash error.formula.too-long limit=1000");
  CHECK(past("formulaNesting", 50, {{"hash", repeated("(", 51) + "k" + repeated(")", 51)}}) ==
        "hash@51 error.formula.too-deep limit=50");
  const std::string nested =
      "a" + repeated("+a", 9) + ", a = b" + repeated("+b", 9) + ", b = k" + repeated("+k", 10);
  CHECK(past("formulaNodes", 2'000, {{"hash", nested}}) == "hash error.formula.too-many-parts limit=2000");
  CHECK(past("numberBits", 4'096, {{"ops", "0b" + repeated("1", 4'097)}}) ==
        "ops@0 error.keys.too-large bits=4096 bytes=512");
  CHECK(past("rootDegree", 10, {{"hash", "k^(1/11)"}, {"ops", "2"}}) ==
        "hash@1 error.formula.exponent case=k^(1/11), k = 2 degree=10");
  CHECK(past("valueTableKeys", 100'000, {{"hash", numbered("", 0, 100'000, ":1 ")}}) ==
        "hash@788890 error.keys.too-many limit=100000");
}

TEST_CASE("limits of key files") {
  const Fields file{{"view", "key-file"}, {"text", repeated("1,", 2'000'001)}, {"separator", "comma"}};
  CHECK(past("fileKeys", 2'000'000, file) == "text error.file.too-many limit=2000000");
}

TEST_CASE("limits of tables") {
  CHECK(past("tableSlots", 65'536, {{"size", 65'537}}) ==
        "size error.field.out-of-range least=1 most=65536 text=65537");
  CHECK(past("tableOperations", 20'000, {{"ops", "1..20001"}}) == "ops@0 error.keys.too-many limit=20000");
  CHECK(past("cuckooRounds", 100'000, {{"strategy", "cuckoo"}, {"max-loop", 100'001}}) ==
        "max-loop error.field.out-of-range least=1 most=100000 text=100001");
  const Fields analysed{{"strategy", "linear"}, {"analyse", "yes"}};
  CHECK(past("analysedKeys", 500, analysed.with({{"size", 1'009}, {"ops", "1..501"}})) ==
        "analyse error.table.analysis-keys limit=500");
  if (isOptimised) {
    CHECK(past("orderSteps", 3'000'000,
               analysed.with({{"strategy", "robin-hood"}, {"size", 17}, {"ops", "1..15"}})) ==
          "analyse error.table.analysis-orders limit=3000000");
  }
}

TEST_CASE("limits of traces") {
  CHECK(past("traceSteps", 500'000, {{"size", 1}, {"ops", "1..1000"}}) ==
        "ops error.table.trace-too-long megabytes=64 operation=* steps=500000");
  CHECK(past("traceSteps", 500'000,
             {{"strategy", "linear"}, {"size", 4'096}, {"hash", "0"}, {"ops", "1..4000"}}) ==
        "ops error.table.trace-too-long megabytes=64 operation=* steps=500000");
  const Fields longKey{
      {"size", 1}, {"code", "length"}, {"ops", "insert " + repeated("x", 100'000) + " 1..700"}};
  CHECK(past("traceBytes", 64'000'000, longKey, 64) ==
        "ops error.table.trace-too-long megabytes=64 operation=* steps=500000");
}

TEST_CASE("limits of rebuilding") {
  // The keys 1..n in one chain take n(n + 1)/2 probes to find.
  CHECK(past("rebuildProbes", 4'000'000, {{"initial", "[1..2829]"}}) ==
        "initial error.table.initial-too-slow limit=4000000");
}

TEST_CASE("limits of functions") {
  const Fields function{{"view", "function"}, {"keys", "1"}};
  CHECK(past("functionKeys", 100'000, function.with({{"keys", "1..100001"}})) ==
        "keys@0 error.keys.too-many limit=100000");
  CHECK(past("functionSlots", 4'294'967'296, function.with({{"size", 4'294'967'297}})) ==
        "size error.field.out-of-range least=1 most=4294967296 text=4294967297");
  CHECK(past("badKeys", 1'000, function.with({{"bad", 1'001}})) ==
        "bad error.field.out-of-range least=2 most=1000 text=1001");
}

TEST_CASE("limits of families") {
  CHECK(past("familyTableBytes", 1'000'000,
             {{"view", "family"}, {"functions", "0" + repeated(" ", 1'000'000)}}) ==
        "functions error.field.too-long limit=1000000");
  const Fields named{{"view", "family"}, {"header", "function"}, {"functions", numbered("s", 0, 1'000, " ")}};
  CHECK(past("familySlotNames", 1'000, named) == "functions error.family.too-many-names limit=1000");
  CHECK(past("familyPresetTerms", 16, {{"view", "family"}, {"preset", "dot"}, {"digits", 17}}) ==
        "digits error.field.out-of-range least=1 most=16 text=17");

  const auto family = [](const Fields& changes) {
    return Fields{{"view", "family"}, {"hash", "ax"}, {"params", "a=1..2"}, {"universe", "0..3"}, {"size", 2}}
        .with(changes);
  };
  CHECK(past("independenceKeys", 32, family({{"independence", 33}})) ==
        "independence error.field.out-of-range least=1 most=32 text=33");
  CHECK(past("independenceValues", 8'000'000, family({{"params", "a=1..2000001"}, {"independence", 1}})) ==
        "independence error.family.too-many-sets count=2000001 k=1 reads=4000000000 sets=4 values=8000000");
  // 100 keys hold 161,700 sets of three.
  const Fields triples = family({{"params", "a=1..8246"}, {"universe", "1..100"}, {"independence", 3}});
  CHECK(past("independenceReads", 4'000'000'000, triples) ==
        "independence error.family.too-many-sets count=8246 k=3 reads=4000000000 sets=161700 values=8000000");
  CHECK(past("familySamples", 1'000'000, family({{"samples", 1'000'001}})) ==
        "samples error.field.out-of-range least=1 most=1000000 text=1000001");
  CHECK(past("familyParameterBytes", 2'000, family({{"params", "a=1..2" + repeated(" ", 1'995)}})) ==
        "params error.field.too-long limit=2000");
  CHECK(
      past("familyKeys", 2'048, family({{"universe", "1..2049"}})) ==
      "universe error.family.too-large count=2 keys=2049 mostFunctions=100000000 mostKeys=2048 values=4098");
  CHECK(past("familySlots", 4'294'967'295, family({{"size", 4'294'967'296}})) ==
        "size error.field.out-of-range least=1 most=4294967295 text=4294967296");
  CHECK(past("familyFunctions", 100'000'000, family({{"params", "a=1..100000001"}})) ==
        "params error.family.too-large count=100000001 keys=4 mostFunctions=100000000 mostKeys=2048 "
        "values=400000004");
  const Fields hundred = family({{"params", "a=1..25000001"}, {"universe", "1..100"}});
  CHECK(past("familyEvaluations", 2'500'000'000, hundred, 25'000'000) ==
        "params error.family.too-much-work count=25000001 keys=100 limit=25000000");
  // 1,000 keys hold 499,500 pairs.
  const Fields thousand = family({{"params", "a=1..2002003"}, {"universe", "1..1000"}});
  CHECK(past("familyComparisons", 1'000'000'000'000, thousand, 2'002'002) ==
        "params error.family.too-much-work count=2002003 keys=1000 limit=2002002");
}

TEST_CASE("limits of perfect hashing") {
  const auto perfect = [](const Fields& changes) {
    return Fields{{"view", "perfect"}, {"keys", "1..5"}}.with(changes);
  };
  CHECK(past("perfectKeys", 2'000'000, perfect({{"keys", "1..2000001"}})) ==
        "keys@0 error.keys.too-many limit=2000000");
  CHECK(past("perfectCells", 16'777'216, perfect({{"size", 16'777'217}})) ==
        "size error.field.out-of-range least=1 most=16777216 text=16777217");
  CHECK(past("perfectTries", 100, perfect({{"scheme", "single"}, {"keys", "random(200)"}, {"size", 200}})) ==
        "size error.perfect.gave-up tries=100");
  CHECK(past("perfectKnob", 100, perfect({{"scheme", "compact"}, {"c", 101}})) ==
        "c error.field.out-of-range least=1 most=100 text=101");
  CHECK(past("perfectFixed", 200,
             perfect({{"keys", "1..201"}, {"functions", numbered("", 0, 200, ": 1 0;")}})) ==
        "functions@1690 error.perfect.many-functions limit=200");
  CHECK(past("perfectLookups", 1'000, perfect({{"lookup", "1..1001"}})) ==
        "lookup@0 error.keys.too-many limit=1000");
  CHECK(past("perfectSeeds", 100'000, perfect({{"seeds", 100'001}})) ==
        "seeds error.field.out-of-range least=1 most=100000 text=100001");
  // One bucket and 49,999 cells for each seed.
  const Fields wide = perfect({{"scheme", "single"}, {"size", 49'999}, {"seeds", 10'001}});
  CHECK(past("perfectSeedWork", 500'000'000, wide, 10'000) == "seeds error.perfect.many-seeds most=10000");
}

TEST_CASE("limits of charts") {
  const auto chart = [](const Fields& changes) {
    return Fields{{"view", "chart"}, {"strategies", "chaining"}, {"loads", 1}, {"trials", 1}}.with(changes);
  };
  CHECK(past("chartSlots", 16'777'216, chart({{"size", 16'777'217}})) ==
        "size error.field.out-of-range least=1 most=16777216 text=16777217");
  CHECK(past("chartKeys", 33'554'432, chart({{"size", 11'184'811}, {"loads", 3}})) ==
        "loads@0 error.chart.too-many-keys keys=33554433 limit=33554432 text=3");
  CHECK(past("chartLoad", 100, chart({{"loads", 101}})) ==
        "loads@0 error.field.out-of-range least=0 most=100 text=101");
  CHECK(past("chartLoads", 200, chart({{"loads", numbered("0.", 101, 301, " ")}})) ==
        "loads error.chart.load-count count=201 limit=200");
  CHECK(past("chartTrials", 1'000'000, chart({{"trials", 1'000'001}})) ==
        "trials error.field.out-of-range least=1 most=1000000 text=1000001");
  CHECK(past("chartSizeTimesTrials", 500'000'000, chart({{"size", 10'000}, {"trials", 50'001}}), 50'000) ==
        "trials error.chart.too-many-trials most=50000 trials=50001");
  CHECK(past("chartListedKeys", 1'000'000, chart({{"keys", "1..1000001"}})) ==
        "keys@0 error.keys.too-many limit=1000000");
  CHECK(past("chartStride", 4'294'967'296, chart({{"keys", "strided"}, {"stride", 4'294'967'297}})) ==
        "stride error.field.out-of-range least=1 most=4294967296 text=4294967297");
  CHECK(past("chartDegree", 32, chart({{"family", "polynomial"}, {"degree", 33}})) ==
        "degree error.field.out-of-range least=1 most=32 text=33");
  CHECK(past("chartLine", 4'096, chart({{"measure", "cache"}, {"line", 4'097}})) ==
        "line error.field.out-of-range least=1 most=4096 text=4097");
}

TEST_CASE("limits of queues") {
  CHECK(past("queueKeys", 4'096, {{"view", "queue"}, {"ops", "insert 1..4097"}}) ==
        "ops@7 error.keys.too-many limit=4096");
  CHECK(past("queueOperations", 10'000, {{"view", "queue"}, {"ops", repeated("find-min;", 10'001)}}) ==
        "ops@90000 error.queue.too-many limit=10000");
  CHECK(past("exploredRank", 5, {{"view", "queue"}, {"tree", 6}}) ==
        "tree error.field.out-of-range least=0 most=5 text=6");
}

TEST_CASE("limits of exercises") {
  const Fields linear{{"view", "exercise"}, {"topic", "linear"}};
  CHECK(past("exerciseTries", 5'000, linear.with({{"hash", "0"}})) ==
        "hash error.exercise.unmet fixed=hash point=wrap tries=5000");
  CHECK(past("exerciseSlots", 31, linear.with({{"size", 32}})) ==
        "size error.field.out-of-range least=2 most=31 text=32");
  const Fields marked{{"view", "table-marking"}, {"strategy", "linear"}, {"size", 100}};
  CHECK(past("markedSlots", 100, marked.with({{"size", 101}})) ==
        "size error.exercise.unmarkable operations=24 slots=100");
  CHECK(past("markedOperations", 24, marked.with({{"ops", "1..25"}})) ==
        "ops error.exercise.unmarkable operations=24 slots=100");
}

TEST_CASE("limits of a lesson's formulas") {
  const auto facts = [](const std::string& value) {
    return Fields{{"view", "values"}, {"facts", "{\"a\":" + value + "}"}};
  };
  CHECK(past("lessonFormulas", 1'000, facts("1").with({{"formulas", repeated("a\n", 1'001)}})) ==
        "formulas error.value.too-many limit=1000");
  CHECK(past("jsonNesting", 50, facts(repeated("[", 50) + repeated("]", 50))) ==
        "facts error.value.facts depth=50 limit=2000000");
  // The object and the list are values too.
  CHECK(past("lessonFacts", 2'000'000, facts("[null" + repeated(",null", 1'999'998) + "]")) ==
        "facts error.value.facts depth=50 limit=2000000");
}

}  // namespace
}  // namespace hashlab::test
