#include "front_door.hpp"

namespace hashlab::test {
namespace {

const Fields lessonRun{{"view", "values"}, {"facts", R"({
  "size": 7, "count": 5, "load": 0.714285714286, "mean": {"hit": 1.4, "miss": 1234.56}, "tiny": 1.23456e-7,
  "slots": ["14", null, "9", "100", null, "Åse", "007"], "chains": [["3", "10"], [], null, ["17"]],
  "ops": [{"key": "10", "probes": 1, "outcome": "stored", "visited": [3], "moved": false},
          {"key": "17", "probes": 2, "outcome": "stored", "visited": [3, 4], "moved": true, "size": 14},
          {"key": "24", "probes": 4, "outcome": "found", "visited": [3, 4, 5, 6], "slot": 6, "moved": false}],
  "share": "12/7", "limit": "0.750", "big": "18446744073709551617", "resolved": {"first-slot": "1"}})"}};

std::string spelledValue(const Value& value) {
  if (value["kind"] == "error") return value["code"].string().substr(std::string_view("error.value.").size());
  if (value["kind"] != "list") return value["kind"].string() + " " + value["text"].string();
  std::vector<std::string> items;
  for (const Value& item : value["items"]) {
    items.push_back(item["kind"] == "list" ? spelledValue(item) : item["text"].string());
  }
  return "[" + join(items, ",") + "]";
}

using FormulaCases = std::initializer_list<std::pair<const char*, const char*>>;

void checkFormulas(FormulaCases cases) {
  std::string formulas;
  for (const auto& each : cases) formulas.append(each.first).append("\n");
  const Value values = run(lessonRun, {{"formulas", formulas}})["values"];
  REQUIRE(values.size() == cases.size());
  const Value* value = values.begin();
  for (const auto& each : cases) {
    const std::string formula = each.first;
    CAPTURE(formula);
    CHECK(spelledValue(*value++) == each.second);
  }
}

Value valueOfFormula(const std::string& formula, const Fields& more = {}) {
  return run(lessonRun.with(more), {{"formulas", formula}})["values"][0];
}

TEST_CASE("values: arithmetic is exact, and binds as in school") {
  checkFormulas({
      {"1 + 2 * 3 - 4", "integer 3"},
      {"33 mod size + 1", "integer 6"},
      {"2 * 5 mod 7", "integer 3"},
      {"10 mod 7 * 3", "integer 9"},
      {"−3 mod 7", "integer 4"},
      {"-2^2", "integer -4"},
      {"2^3^2", "integer 512"},
      {"2^-2", "fraction 1/4"},
      {"2 · 3 × 4", "integer 24"},
      {"count / size", "fraction 5/7"},
      {"share * 7", "integer 12"},
      {"big - 2^64", "integer 1"},
      {"7/2 mod 1", "fraction 1/2"},
      {"gcd(12, -18)", "integer 6"},
      {"floor(-7/2)", "integer -4"},
      {"ceil(7/2)", "integer 4"},
      {"abs(-share)", "fraction 12/7"},
      {"isprime(91)", "truth false"},
      {"isprime(2^31 - 1)", "truth true"},
      {"sum(ops.probes^2)", "integer 21"},
      {"ops.key mod [3, 5, 7]", "[1,2,3]"},
  });
}

TEST_CASE("values: numbers show by where they come from") {
  checkFormulas({
      {"load", "decimal 0.714"},
      {"mean.hit", "decimal 1.4"},
      {"mean.miss", "integer 1235"},
      {"tiny", "decimal 0.000000123"},
      {"1 + load / 2", "decimal 1.36"},
      {"load * size", "integer 5"},
      {"0.9996 * 10", "decimal 10.0"},
      {"share", "fraction 12/7"},
      {"limit", "decimal 0.750"},
      {"big", "integer 18446744073709551617"},
      {"slots[-1]", "text 007"},
      {"0.6180339", "decimal 0.6180339"},
      {"sqrt(2)", "decimal 1.41"},
      {"sqrt(49)", "integer 7"},
      {"2^(1/3)", "decimal 1.26"},
      {"ln(10)", "decimal 2.30"},
      {"log2(1024)", "integer 10"},
      {"exp(-1)", "decimal 0.368"},
      {"(1 - 1/1000)^1000", "decimal 0.368"},
      {"round(10/7, 2)", "decimal 1.43"},
      {"round(2, 2)", "decimal 2.00"},
      {"round(-5/2)", "integer -3"},
      {"round(-1/1000, 1)", "decimal 0.0"},
      {"percent(0.5073)", "percent 51"},
      {"percent(0.5073, 1)", "percent 50.7"},
      {"binary(11)", "text 1011"},
      {"binary(0)", "text 0"},
      {"binary(5, 8)", "text 00000101"},
      {"count(binary(11), 1)", "integer 3"},
      {"slots[1]", "none "},
  });
}

TEST_CASE("values: members, indices, slices and filters") {
  checkFormulas({
      {"ops[-1].visited[0]", "integer 3"},
      {"ops.probes", "[1,2,4]"},
      {"ops[1..2].key", "[17,24]"},
      {"ops[0..-2].key", "[10,17]"},
      {"ops[2..9].key", "[24]"},
      {"ops[2..1]", "[]"},
      {"ops.slot", "[,,6]"},
      {"ops[0..1].visited", "[[3],[3,4]]"},
      {"ops[outcome = “found”].key", "[24]"},
      {"ops[moved].key", "[17]"},
      {"ops[probes + 3 >= count].key", "[17,24]"},
      {"ops[slot > 0].key", "[24]"},
      {"ops[size = 14].key", "[17]"},
      {"ops[4 in visited and key != 17].key", "[24]"},
      {"ops.key[it mod 2 = 0]", "[10,24]"},
      {"slots[ops[0].probes + 1]", "integer 9"},
      {"slots[[0, 2]]", "[14,9]"},
      {"slots[1].key", "none "},
      {R"(resolved["first-slot"] + 1)", "integer 2"},
  });
}

TEST_CASE("values: lists, in which keys count as numbers") {
  checkFormulas({
      {"count(slots) - count", "integer 2"},
      {"count(slots, none)", "integer 2"},
      {"where(slots, 9)", "[2]"},
      {"sorted(filled(slots))", "[007,9,14,100,Åse]"},
      {"max(slots[0..3])", "integer 100"},
      {"min(3, 1/2)", "fraction 1/2"},
      {"mean(ops.probes)", "fraction 7/3"},
      {"mean([])", "none "},
      {"sum([])", "integer 0"},
      {"distinct([5, 3, 5, '3', 1])", "[5,3,1]"},
      {"filled(flat(chains))", "[3,10,17]"},
      {"lengths(chains)", "[2,0,0,1]"},
  });
}

TEST_CASE("values: conditions, of which only the needed parts are worked out") {
  checkFormulas({
      {"slots[2] < slots[0]", "truth true"},
      {"load == 5/7", "truth true"},
      {"load = 0.714", "truth false"},
      {"limit ≤ 3/4 and size ≥ 7 and size ≠ 8", "truth true"},
      {"not 1 = 2 and 1 = 2", "truth false"},
      {"1 = 1 or 1 = 2 and 1 = 2", "truth true"},
      {"„Åse“ in slots", "truth true"},
      {"100 not in slots", "truth false"},
      {"ops[1].visited = [3, 4]", "truth true"},
      {"slots[1] < 3", "truth false"},
      {"50% = 1/2", "truth true"},
      {"if(count = 1, ‘key’, »keys«)", "text keys"},
      {R"(if(size = 7, "it's “7”", 1/0))", "text it's “7”"},
      {"size = 7 or 1/0 = 1", "truth true"},
      {"size = 8 and nothing", "truth false"},
  });
}

TEST_CASE("values: a faulty formula names its cause, and fails no other") {
  checkFormulas({
      {"sise", "unknown-name"},
      {"ops[prbes = 1]", "unknown-name"},
      {"ops.prbes", "no-member"},
      {"ops[3]", "index"},
      {"ops[-4]", "index"},
      {"ops[1/2]", "not-whole"},
      {"slots[5] + 1", "type"},
      {"if(1, 2, 3)", "type"},
      {"slots[5] < 3", "type"},
      {"1 mod 0", "division-by-zero"},
      {"0^-1", "division-by-zero"},
      {"ln(0)", "undefined"},
      {"sqrt(-1)", "undefined"},
      {"9^9^9", "too-large"},
      {"exp(1000)", "too-large"},
      {"1 +", "unfinished"},
      {"", "unfinished"},
      {"'open", "unfinished"},
      {"1 2", "syntax"},
      {"1 < 2 < 3", "syntax"},
      {"1.2.3", "syntax"},
      {"if(true, 1, cnt(2))", "unknown-function"},
      {"if(true, 1)", "few-arguments"},
      {"abs(1, 2)", "many-arguments"},
      {"round(1, 101)", "places"},
      {"[1] + [1, 2]", "lengths"},
      {"ops", "object"},
      {"size", "integer 7"},
  });
  CHECK(valueOfFormula("mean.hits")["args"] == R"({"name": "hits", "names": "hit, miss"})"_json);
  CHECK(valueOfFormula("c", {{"facts", R"({"a": 1, "b": 2})"}})["args"]["names"] == "a, b");
  CHECK(valueOfFormula("count(size)")["args"] == R"({"wanted": "list", "found": "number"})"_json);
  CHECK(valueOfFormula("2 * ) + 1")["args"]["text"] == ") + 1");
}

TEST_CASE("values: length, depth and work are bounded") {
  CHECK(valueOfFormula(repeated("1+", 499) + "11")["text"] == "510");
  CHECK(spelledValue(valueOfFormula(repeated("1+", 500) + "1")) == "too-long");
  CHECK(valueOfFormula(repeated("(", 50) + "1" + repeated(")", 50))["text"] == "1");
  for (const char* opening : {"(", "[", "-", "not ", "2^", "abs("}) {
    CHECK(spelledValue(valueOfFormula(repeated(opening, 51) + "1")) == "too-deep");
  }
  const std::string zeros = R"({"a": [)" + repeated("null,", 10'000) + "null]}";
  const Value values = run(lessonRun, {{"facts", zeros}, {"formulas", "a[1 in a]\na\ncount(a)"}})["values"];
  CHECK(spelledValue(values[0]) == "too-much-work");
  CHECK(spelledValue(values[1]) == "long-list");
  CHECK(values[2]["text"] == "10001");
  CHECK(refusalOf(lessonRun, {{"formulas", repeated("1\n", 1001)}}) ==
        "formulas error.value.too-many limit=*");
}

TEST_CASE("values: the facts are any JSON object, and nothing else") {
  const char* escapes =
      "{\t\"a\" : \"\\u00e5\\u20AC\\ud83d\\ude00\\ud83d\\u0041\\/\\t\" ,\r\n\"b\":-2E+2, \"b\":25e-1}";
  CHECK(valueOfFormula("a", {{"facts", escapes}})["text"] == "å€😀\uFFFDA/\t");
  CHECK(valueOfFormula("b", {{"facts", escapes}})["text"] == "2.5");
  const std::string deep = R"({"a":)" + repeated("[", 50) + repeated("]", 50) + "}";
  for (const char* facts : {"[]", "{", R"({"a":1,})", R"({"a":01})", R"({"a":1.})", R"({"a":"\x"})",
                            R"({"a":nul})", R"({"a":1e99999})", "{} {}", deep.c_str()}) {
    CHECK(refusalOf(lessonRun, {{"facts", facts}}) == "facts error.value.facts depth=50 limit=*");
  }
}

TEST_CASE("values: a reply is graded by its value, however it is written") {
  const auto grade = [](const char* answer, const char* given, const char* within = "") {
    return run(lessonRun, {{"answer", answer}, {"given", given}, {"within", within}})["grade"];
  };
  for (const char* given : {"1/2", "2 / 4", "0.5", "0,5", ".5", "50%", " 50 % "})
    CHECK(grade("1/2", given) == "right");
  for (const char* given : {"5", "05", "+5", "5.0"}) CHECK(grade("33 mod size", given) == "right");
  for (const char* given : {"1000", "1,000", "1.000", "1 000"}) CHECK(grade("10^3", given) == "right");
  for (const char* given : {"51", "51%", "0.51"}) CHECK(grade("percent(0.507)", given) == "right");
  for (const char* given : {"five", "1/0", "5 5", "%", "-", ""}) CHECK(grade("5", given) == "unreadable");
  CHECK(grade("2 - 5", "−3") == "right");
  CHECK(grade("1/2", "50") == "wrong");
  CHECK(grade("1/3", "0.33") == "wrong");
  CHECK(grade("load", "5/7") == "right");
  CHECK(grade("load", "0.714") == "right");
  CHECK(grade("23", "28", "5") == "right");
  CHECK(grade("23", "17", "5") == "wrong");
  for (const char* within : {"5", "5%", "0.05"}) {
    CHECK(grade("percent(1/2)", "45", within) == "right");
    CHECK(grade("percent(1/2)", "44", within) == "wrong");
  }
  CHECK(grade("where(slots, none)", "4") == "right");
  CHECK(grade("where(slots, none)", "3") == "wrong");
  CHECK(grade("slots[5]", "Åse") == "right");
  CHECK(grade("'T2[4]'", "T2[4]") == "right");
  CHECK(grade("'T2[4]'", "T1[4]") == "wrong");
  CHECK(grade("binary(11)", "1011") == "right");
  CHECK(grade("1/0", "1") == "wrong");
}

TEST_CASE("values: the reply is a name, and the answer comes back as a value") {
  const Value result =
      run(lessonRun, {{"answer", "share"}, {"given", "05"}, {"formulas", "given\ngiven = count"}});
  CHECK(spelledValue(result["answer"]) == "fraction 12/7");
  CHECK(result["values"].each("text").text() == "5 true");
  CHECK(spelledValue(valueOfFormula("given", {{"given", "T2[4]"}})) == "text T2[4]");
  CHECK(spelledValue(valueOfFormula("given", {{"given", "20"}, {"answer", "percent(1/2)"}})) == "percent 20");
  CHECK(spelledValue(valueOfFormula("given")) == "unknown-name");
  CHECK(spelledValue(run(lessonRun, {{"answer", "1"}, {"within", "'a'"}})["answer"]) == "type");
}

}  // namespace
}  // namespace hashlab::test
