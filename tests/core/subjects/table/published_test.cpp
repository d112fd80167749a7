// Exercises as they are printed, with their published answers.
#include "front_door.hpp"

namespace hashlab::test {
namespace {

// A printed formula must also be read without a doubt.
Value solved(const Fields& fields, const Fields& more = {}) {
  const Value result = run(fields, more);
  for (const Value& code : result["warnings"].each("code"))
    CHECK(!code.string().starts_with("warning.formula"));
  return result;
}

// Where each operation ended, with null for a failure.
Value slotsOf(const Value& result) {
  std::vector<Value> slots;
  for (const Value& op : result["ops"])
    slots.push_back(op["outcome"] == "failed" ? Value() : op["visited.-1"]);
  return slots;
}

// Answers from github.com/walkccc/CLRS.
TEST_CASE("CLRS 11.4-1") {
  const Fields clrs{{"size", 11}, {"hash", "$h'(k) = k$"}, {"ops", "$10, 22, 31, 4, 15, 28, 17, 88, 59$"}};
  CHECK(drawn(solved(clrs, {{"strategy", "linear"}})) == "22 88 _ _ 4 15 28 17 59 31 10");
  const Fields quadratic{{"strategy", "quadratic"},
                         {"probe", R"($(h'(k) + c_1 i + c_2 i^2) \mod m$ with $c_1 = 1$ and $c_2 = 3$)"}};
  CHECK(drawn(solved(clrs, quadratic)) == "22 _ 88 17 4 _ 28 59 15 31 10");
  const Fields twice{{"strategy", "double"},
                     {"hash2", R"($h_2(k) = 1 + (k \mod (m - 1))$.)"},
                     {"probe", R"($h(k, i) = (h_1(k) + ih_2(k)) \mod m$)"}};
  CHECK(drawn(solved(clrs, twice)) == "22 _ 59 17 4 15 28 88 _ 31 10");
}

TEST_CASE("CLRS 11.3-4") {
  const Value result =
      solved({{"strategy", "linear"},
              {"size", 1000},
              {"hash", R"($h(k) = \lfloor m (kA \mod 1) \rfloor$ for $A = (\sqrt 5 - 1) / 2$)"},
              {"ops", "$61$, $62$, $63$, $64$, and $65$"}});
  CHECK(slotsOf(result) == "[700, 318, 936, 554, 172]"_json);
}

// Answers from github.com/reneargento/algorithms-sedgewick-wayne, which appends to chains.
TEST_CASE("Sedgewick 3.4.1 and 3.4.10") {
  const Fields easy{{"hash", "11 k % M"}, {"code", "letters"}, {"ops", "insert E A S Y Q U T I O N"}};
  CHECK(drawn(solved(easy, {{"size", 5}})) == "[E Y T O] [A U] [Q] [] [S I N]");
  CHECK(drawn(solved(easy, {{"strategy", "linear"}, {"size", 16}})) == "_ S _ Y I O _ E U _ N A Q T _ _");
  CHECK(drawn(solved(easy, {{"strategy", "linear"}, {"size", 10}})) == "T A U I N E Y Q O S");
}

// Answers from a reader's solutions on GitHub.
TEST_CASE("Goodrich R-10.9 to R-10.12") {
  const Fields goodrich{{"size", 11},
                        {"hash", "h(i)=(3i+5) mod 11,"},
                        {"ops", "12, 44, 13, 88, 23, 94, 11, 39, 20,\n16, and 5,"}};
  CHECK(drawn(solved(goodrich)) == "[13] [94 39] [] [] [] [44 88 11] [] [] [12 23] [16 5] [20]");
  CHECK(drawn(solved(goodrich, {{"strategy", "linear"}})) == "13 94 39 16 5 44 88 11 12 23 20");
  CHECK(drawn(solved(goodrich, {{"strategy", "quadratic"}})) == "13 94 39 11 _ 44 88 16 12 23 20");
  CHECK(drawn(solved(goodrich, {{"strategy", "double"}, {"hash2", "h(k) = 7−(k mod 7)"}})) ==
        "13 94 23 88 39 44 11 5 12 16 20");
}

// Answers from course notes on GitHub.
TEST_CASE("Weiss's keys") {
  const Fields weiss{{"size", 10},
                     {"hash", R"($h(X) = X \% 10$.)"},
                     {"ops", R"($\{4371, 1323, 6173, 4199, 4344, 9679, 1989\}$)"}};
  CHECK(slotsOf(solved(weiss, {{"strategy", "linear"}})) == "[1, 3, 4, 9, 5, 0, 2]"_json);
  CHECK(slotsOf(solved(weiss, {{"strategy", "double"}, {"hash2", R"($h_2(X) = 7 - (X \% 7)$)"}})) ==
        "[1, 3, 4, 9, 7, 5, null]"_json);
}

TEST_CASE("a Robin Hood miss ends early") {
  const Value result = solved({{"strategy", "robin-hood"},
                               {"size", 7},
                               {"hash", R"($h(key) = key \% 7$)"},
                               {"ops", "insert {21, 15, 36, 9, 49, 7}; search 8"}});
  CHECK(drawn(result) == "21 49 7 15 36 9 _");
  CHECK(result["ops.-1.probes"] == 5);
}

// Answers from solutionsadda.in and geeksforgeeks.org.
TEST_CASE("GATE 2009, 36, and GATE IT 2005, 16") {
  const Fields gate{{"strategy", "linear"}, {"size", 10}};
  CHECK(drawn(solved(gate, {{"hash", "h(k) = k mod 10"}, {"ops", "12, 18, 13, 2, 3, 23, 5 & 15"}})) ==
        "_ _ 12 13 2 3 23 5 18 15");
  CHECK(slotsOf(solved(gate, {{"hash", "key % 10."}, {"ops", "43, 165, 62, 123, 142"}})) ==
        "[3, 5, 2, 4, 6]"_json);
}

// Answers from koolearn.com for 2010, and from revision code on GitHub for the rest.
TEST_CASE("the 408 exams") {
  const Fields exam{{"strategy", "linear"}, {"miss-over", "range"}};
  const Value of2010 =
      solved(exam, {{"size", 10}, {"hash", "H(key)=(key×3)MOD 7"}, {"ops", "（7、8、30、11、18、9、14）"}});
  CHECK(drawn(of2010) == "7 14 _ 8 _ 11 30 18 9 _");
  CHECK(of2010["mean"].pick("hit miss").text() == "12/7 18/7");
  const Value of2018 = solved(exam, {{"size", 7}, {"ops", "22, 43, 15"}});
  CHECK(of2018["mean"].pick("hit miss").text() == "2 13/7");
  const Value of2019 =
      solved(exam, {{"size", 11}, {"hash", "key%7"}, {"ops", "87, 40, 30, 6, 11, 22, 98, 20"}});
  CHECK(drawn(of2019) == "98 22 30 87 11 40 6 20 _ _ _");
  CHECK(of2019["mean"].pick("hit miss").text() == "9/8 6");
  const Value of2023 = solved(exam, {{"size", 5}, {"hash", "(k+4)%5"}, {"ops", "2022, 12, 25; delete 25"}});
  CHECK(drawn(of2023) == "_ 2022 12 _ †");
  CHECK(of2023["mean"].pick("hit miss").text() == "3/2 9/5");
  const Value of2024 = solved(exam, {{"strategy", "quadratic"},
                                     {"size", 11},
                                     {"hash", "(key×3)%11"},
                                     {"ops", "20, 3, 11, 18, 9, 14, 7; search 8"}});
  CHECK(of2024.pick("mean.hit mean.miss ops.-1.probes").text() == "12/7 29/11 5");
}

TEST_CASE("408 revision: chains, and null pointers that count") {
  const Fields chains{{"size", 13}, {"ops", "19, 14, 23, 01, 68, 20, 84, 27, 55, 11, 10, 79"}};
  CHECK(solved(chains)["mean"].pick("hit miss").text() == "7/4 12/13");
  CHECK(solved(chains, {{"chain-end", "probe"}})["mean.miss"] == "25/13");
}

TEST_CASE("Elder's slides for York's CSE 2011") {
  const Value result = solved({{"strategy", "linear"},
                               {"size", 13},
                               {"hash", "h ( x ) = x mod 13"},
                               {"ops", "18, 41, 22, 44, 59, 32, 31, 73,"}});
  CHECK(slotsOf(result) == "[5, 2, 9, 6, 7, 8, 10, 11]"_json);
}

TEST_CASE("Virginia Tech's hashing tutorial, mid-square") {
  CHECK(
      slotsOf(solved({{"strategy", "linear"}, {"size", 100}, {"hash", "middle(k², 2)"}, {"ops", "4567"}})) ==
      "[57]"_json);
}

// The project's reference exercises, one for each further convention.
TEST_CASE("CLRS 11.2-2, head insertion") {
  const Value result = solved({{"strategy", "chaining"},
                               {"size", 9},
                               {"hash", R"(h(k) = k \mod 9)"},
                               {"chain", "head"},
                               {"ops", "insert 5 28 19 15 20 33 12 17 10"}});
  CHECK(drawn(result) == "[] [10 19 28] [20] [12] [] [5] [33 15] [] [17]");
}

TEST_CASE("Sedgewick 3.4.17, given hash values") {
  const Value result = solved({{"strategy", "linear"},
                               {"size", 16},
                               {"hash", "P:0, M:1, A:4, C:5, S:6, H:4, L:6, E:10, R:14, X:14"},
                               {"deletion", "reinsert"},
                               {"initial", "P M _ _ A C S H L _ E _ _ _ R X"},
                               {"ops", "delete C"}});
  CHECK(drawn(result) == "P M _ _ A H S L _ _ E _ _ _ R X");
}

TEST_CASE("probing downward") {
  const Value result = solved({{"strategy", "linear"},
                               {"size", 17},
                               {"probe", "h - i"},
                               {"ops", "insert 23 57 26 6 77 43 74 60 9 91"}});
  CHECK(drawn(result) == "91 9 60 74 6 57 23 43 77 26 _ _ _ _ _ _ _");
}

TEST_CASE("alternating squares") {
  const Value result =
      solved({{"strategy", "quadratic"},
              {"size", 11},
              {"probe", R"(h + (-1)^{i+1} \cdot \left\lfloor \frac{i+1}{2}\right\rfloor ^2 \mod m)"},
              {"ops", "insert 47 7 29 11 9 84 54 20 30"}});
  CHECK(result["mean.hit"] == "2");
}

TEST_CASE("double hashing downward, and Brent") {
  const Fields step{{"hash2", "1 + k mod (m-2)"}};
  const Value twice = solved(
      step, {{"strategy", "double"}, {"size", 7}, {"probe", "h - i·h2"}, {"ops", "insert 12 53 5 15 2 19"}});
  CHECK(drawn(twice) == "19 15 2 5 53 12 _");
  const Value brent = solved(step, {{"strategy", "brent"},
                                    {"size", 13},
                                    {"probe", "h - i*h2"},
                                    {"ops", "insert 14 21 27 28 8 18 15 36 5 2"}});
  CHECK(drawn(brent) == "_ 27 28 8 _ 18 14 _ 21 2 15 36 5");
}

TEST_CASE("Robin Hood with a backward shift") {
  const Value result =
      solved({{"strategy", "robin-hood"}, {"size", 8}, {"ops", "insert 8 1 16 2 24 9; delete 16"}});
  CHECK(drawn(result) == "8 24 1 9 2 _ _ _");
}

TEST_CASE("coalesced hashing") {
  const Value result = solved({{"strategy", "coalesced"},
                               {"size", 11},
                               {"ops", "insert 27 18 29 28 39 13 16 38 21; search 21 40 33"}});
  CHECK(drawn(result) == "_ _ 13 21 38 27 28 18 16 39 29");
}

TEST_CASE("cuckoo hashing, and a duplicate in the second table") {
  const Value result = solved({{"strategy", "cuckoo"},
                               {"size", 11},
                               {"hash", "key%11"},
                               {"hash2", "(key/11)%11"},
                               {"max-loop", 20},
                               {"ops", "insert 20 50 53 75 100 67 105 3 36 39"}});
  CHECK(drawn(result) == "_ 100 _ 36 _ _ 50 _ _ 75 _ / 3 20 _ 39 53 _ 67 _ _ 105 _");
  const Value again =
      solved({{"strategy", "cuckoo"}, {"size", 5}, {"hash2", "floor(k/5) mod 5"}, {"ops", "1 6 1"}});
  CHECK(drawn(again) == "_ 6 _ _ _ / 1 _ _ _ _");
}

TEST_CASE("growing by 2m+1") {
  const Value result = solved(
      {{"strategy", "linear"}, {"size", 5}, {"max-load", "0.67"}, {"grow", "2m+1"}, {"ops", "1 2 3 4"}});
  CHECK(drawn(result) == "_ 1 2 3 4 _ _ _ _ _ _");
}

TEST_CASE("direct addressing") {
  const Value result = solved({{"strategy", "direct"}, {"size", 16}, {"ops", "3 6 7 11 13 14"}});
  CHECK(drawn(result) == "_ _ _ 3 _ _ 6 7 _ _ _ 11 _ 13 14 _");
}

}  // namespace
}  // namespace hashlab::test
