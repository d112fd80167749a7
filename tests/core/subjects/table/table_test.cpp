#include "front_door.hpp"

namespace hashlab::test {
namespace {

constexpr const char* sevenKeys = "insert 12 53 5 15 2 19 43";

Value linear(int size, const char* ops, const Fields& more = {}) {
  return run({{"strategy", "linear"}, {"size", size}, {"ops", ops}}, more);
}

TEST_CASE("worked examples of chaining") {
  const std::string seven = sevenKeys;
  CHECK(drawn(run({{"size", 7}, {"ops", seven}})) == "[] [15 43] [2] [] [53] [12 5 19] []");
  CHECK(drawn(run({{"size", 7}, {"ops", seven + "; delete 12 53 43"}})) == "[] [15] [2] [] [] [5 19] []");
  const Value fives =
      run({{"size", 7}, {"hash", "5*k mod 7"}, {"ops", "7 257 519 746 1231 3409 12001 12002 24123 25964"}});
  CHECK(drawn(fives) == "[7 3409] [12001] [1231] [] [257] [519 24123 25964] [746 12002]");
}

TEST_CASE("worked examples of probing: CLRS 11.4-1") {
  const Fields clrs{{"size", 11}, {"ops", "insert 10 22 31 4 15 28 17 88 59"}};
  CHECK(drawn(run(clrs, {{"strategy", "linear"}})) == "22 88 _ _ 4 15 28 17 59 31 10");
  CHECK(drawn(run(clrs, {{"strategy", "quadratic"}, {"probe", "h + i + 3*i^2"}})) ==
        "22 _ 88 17 4 _ 28 59 15 31 10");
  CHECK(drawn(run(clrs, {{"strategy", "double"}, {"hash2", "1 + (k mod (m-1))"}})) ==
        "22 _ 59 17 4 15 28 88 _ 31 10");
}

TEST_CASE("negative keys, a tombstone in slot 0, and a single slot") {
  CHECK(drawn(linear(7, "-15 -7")) == "-7 _ _ _ _ _ -15");
  CHECK(drawn(linear(3, "insert 6; delete 6")) == "† _ _");
  CHECK(drawn(run({{"strategy", "double"}, {"size", 1}, {"ops", "4 5"}})) == "4");
}

TEST_CASE("linear probing reports its paths and means") {
  const Value result = linear(17, "insert 9 3 20 6 12 2 19 11 5", {{"hash", "2k mod 17"}});
  CHECK(drawn(result) == "_ 9 _ _ 2 19 3 20 12 11 5 _ 6 _ _ _ _");
  CHECK(result["ops"].each("probes") == "[1, 1, 2, 1, 2, 1, 2, 5, 1]"_json);
  CHECK(result["ops.7.visited"] == "[5, 6, 7, 8, 9]"_json);
  // Clusters of 1, 7 and 1 add 1 + 28 + 1 probes to the 17 that end on an empty slot.
  CHECK(result["mean"] == R"({"hit": "16/9", "miss": "47/17"})"_json);
}

TEST_CASE("chaining counts keys compared") {
  const Value result = run({{"size", 7}, {"ops", std::string(sevenKeys) + "; search 19 26 7"}});
  CHECK(result["mean"] == R"({"hit": "11/7", "miss": "1"})"_json);
  CHECK(result["ops"].each("probes") == "[0, 0, 1, 0, 0, 2, 1, 3, 3, 0]"_json);
  CHECK(result["ops.-1.visited"] == "[0]"_json);
}

TEST_CASE("a search passes tombstones, and an insert takes the first") {
  const Value result = linear(10, "insert 5 26 75; delete 26 75; insert 97; search 96");
  CHECK(drawn(result) == "_ _ _ _ _ 5 † 97 _ _");
  CHECK(result["ops.6.visited"] == "[6, 7, 8]"_json);
  CHECK(drawn(linear(5, "insert 0 5 10; delete 0 5; insert 15")) == "15 † 10 _ _");
  CHECK(drawn(linear(2, "insert 0 1; delete 1; insert 2")) == "0 2");
}

TEST_CASE("no key is stored twice") {
  const Value result = linear(5, "insert 2 7; delete 2; insert 7");
  CHECK(drawn(result) == "_ _ † 7 _");
  CHECK(result["ops.3.outcome"] == "present");
  CHECK(linear(7, "8 08")["ops"].each("outcome").text() == "inserted present");
}

TEST_CASE("a probe sequence gives up after m tries") {
  const Value result = run({{"strategy", "quadratic"}, {"size", 8}, {"ops", "0 8 16 24"}});
  CHECK(drawn(result) == "0 8 _ _ 16 _ _ _");
  CHECK(result["ops.3.outcome"] == "failed");
  CHECK(result["ops.3.visited"] == "[0, 1, 4, 1, 0, 1, 4, 1]"_json);
  const Value stuck =
      run({{"strategy", "double"}, {"size", 11}, {"hash2", "11 - (k mod 11)"}, {"ops", "0 11"}});
  CHECK(stuck["ops.1.outcome"] == "failed");
  CHECK(linear(2, "0 1 2; search 2; delete 2")["ops"].slice(2).each("outcome").text() ==
        "failed missing missing");
}

TEST_CASE("a mean that does not exist is null") {
  CHECK(linear(5, "")["mean"] == R"({"hit": null, "miss": "1"})"_json);
  const Fields twice{{"strategy", "double"}, {"size", 7}, {"ops", "1 8"}};
  CHECK(run(twice)["mean.miss"].isNull());
  CHECK(run(twice, {{"hash2", "3"}})["mean.miss"] == "10/7");
}

TEST_CASE("a value stays with its key until the key is deleted") {
  const Value result = linear(7, "insert 0=a 7=b 7=c; search 7; delete 0; insert 0; search 0");
  CHECK(result["ops"].each("value") == R"(["a", "b", "b", "b", "a", null, null])"_json);
  CHECK(result["values"] == R"({"7": "b"})"_json);
}

TEST_CASE("a field that the strategy ignores gets a warning") {
  CHECK(warningsOf(run({{"hash2", "k mod 3"}, {"ops", "1"}})) == "hash2 warning.table.unused name=hash2");
}

TEST_CASE("a table's bad input is refused on its field") {
  CHECK(refusalOf({{"size", 0}}) == "size error.field.out-of-range least=1 most=65536 text=0");
  CHECK(refusalOf({{"size", 1e9}}) == "size error.field.out-of-range least=1 most=65536 text=1000000000");
  CHECK(refusalOf({{"hash", "(k + 1 mod 7"}, {"ops", "1"}}) ==
        "hash@0 error.formula.unclosed close=) open=(");
  CHECK(refusalOf({{"hash", "10/(k-3)"}, {"ops", "1 3"}}) ==
        "hash@2 error.formula.division-by-zero case=10/(k − 3), k = 3");
  CHECK(refusalOf({{"strategy", "linear"}, {"probe", "h + 1/(i-1)"}, {"ops", "0 11"}}) ==
        "probe@5 error.formula.division-by-zero case=h + (1/(i − 1)), h = 0, i = 1");
  CHECK(refusalOf({{"strategy", "lineer"}}) == "strategy error.field.not-an-option options=* text=lineer");
  CHECK(refusalOf({{"ops", "insert 5; serach 5"}}) ==
        "ops@10 error.keys.unknown-verb text=serach verbs=insert, search, delete");
  CHECK(refusalOf({{"ops", "insert 5; search"}}) == "ops@10 error.table.no-keys verb=search");
  CHECK(refusalOf({{"ops", "search 5=a"}}) == "ops@7 error.table.value-without-insert");
  CHECK(refusalOf({{"ops", "1..1000000000"}}) == "ops@0 error.keys.too-many limit=20000");
}

}  // namespace
}  // namespace hashlab::test
