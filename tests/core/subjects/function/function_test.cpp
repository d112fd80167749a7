#include <cmath>

#include "front_door.hpp"
#include "long_arithmetic.hpp"

namespace hashlab::test {
namespace {

constexpr const char* golden = "⌊m(k(√5−1)/2 mod 1)⌋";
constexpr double twoTo32 = 4'294'967'296;

Value study(const Fields& fields, const Fields& more = {}) {
  return run({{"view", "function"}}, fields.with(more));
}

Value valuesOf(const char* hash, int size, const char* keys) {
  return study({{"hash", hash}, {"size", size}, {"keys", keys}})["values"];
}

TEST_CASE("worked examples give their published slots") {
  CHECK(valuesOf(golden, 10'000, "123456 9223372036854775783") == "[41, 5249]"_json);
  CHECK(valuesOf("floor(m * (k*0.6180339 mod 1))", 10'000, "123456") == "[9931]"_json);
  CHECK(valuesOf("floor(10 * (k*0.1 mod 1))", 10, "3 7 12 23 58") == "[3, 7, 2, 3, 8]"_json);
  CHECK(valuesOf("⌊40503·k / 2^(16-5)⌋ mod 2^5", 32, "0b0101000010101010") == "[8]"_json);
  CHECK(valuesOf("3k+5 mod 7", 20, "1 2 9") == "[1, 4, 4]"_json);
  CHECK(valuesOf("1 + k mod 10", 20, "9 19 4") == "[10, 10, 5]"_json);
  CHECK(valuesOf("k mod 7 + 1", 20, "6 7 20") == "[7, 1, 7]"_json);
  CHECK(valuesOf("C:5, S:16", 10, "S C") == "[6, 5]"_json);
  CHECK(warningsOf(study({{"hash", "3k+5 % 11"}, {"size", 20}, {"keys", "6"}})) ==
        "hash@5 warning.formula.mod-reach other=((3·k) + 5) mod 11 reading=(3·k) + (5 mod 11)");
}

TEST_CASE("words and bit fields become numbers, part by part") {
  const auto numbersOf = [](const Value& result) { return result["working.coding.parts"].each("number"); };
  const Value words = study({{"size", 7}, {"keys", "Sko blåbærgrød"}});
  CHECK(words["codes"] == R"(["5466991", "7798020829005783878465810053220"])"_json);
  CHECK(numbersOf(words).text() == "83 107 111");
  CHECK(numbersOf(study({{"keys", "1"}, {"key", "bå"}})) == R"(["98", "195 165"])"_json);
  CHECK(numbersOf(study({{"keys", "aZ"}, {"code", "letters"}})).text() == "1 26");
  const Value packed = study({{"keys", "5 (0,1,2,1,1,0,0,4)@(3,3,2,3,2,3,3,3)"}, {"key", 100'868}});
  CHECK(numbersOf(packed).text() == "000 001 10 001 01 000 000 100");
  const Value java = study({{"size", 16}, {"code", "java"}, {"keys", "HashMap polygenelubricants"}});
  CHECK(java.pick("codes values") == R"([["-1932803762", "-2147483648"], [14, 0]])"_json);
  CHECK(java["working.method.truncated"] == std::to_string(-1'932'803'762 % 16));
}

TEST_CASE("collisions are ordered pairs of distinct keys, held against the binomial") {
  const Value anagrams = study({{"size", 255}, {"keys", "abc cab bca abc"}});
  CHECK(anagrams.pick("collisions longest verdict") == R"([6, 3, "worse"])"_json);
  CHECK(warningsOf(anagrams) == "keys@12 warning.function.repeat key=abc");
  CHECK(study({{"size", 5}, {"keys", "1 6 2 7 12 3"}})["collisions"] == 8);
  // The 8 functions from 3 keys to 2 slots: C(h) is 6 twice and 2 six times.
  const Value three = study({{"size", 2}, {"keys", "1 2 3"}});
  CHECK(three.pick("expected empty.expected") == "[3, 0.25]"_json);
  CHECK(three["sizes"].each("expected") == "[0.75, 0.75, 0.25]"_json);
  CHECK(three["deviation"].number() == within(1e-9, std::sqrt(3)));
  CHECK(study({{"size", 1}, {"keys", "1..40"}})["sizes.-1.expected"] == 1);
}

TEST_CASE("the dot product and Horner's rule agree with plain arithmetic") {
  const Value dot = study({{"method", "dot"}, {"a", "87 23 125 4"}, {"size", 257}, {"keys", "stop ab"}});
  CHECK(dot["values"] ==
        list({(87 * 115 + 23 * 116 + 125 * 111 + 4 * 112) % 257, (125 * 97 + 4 * 98) % 257}));
  const Value horner =
      study({{"method", "horner"}, {"a", 31}, {"p", "2^32"}, {"size", twoTo32}, {"keys", "HashMap"}});
  CHECK(horner["values"] == list({twoTo32 - 1'932'803'762}));
  const Value digits = study({{"method", "horner"}, {"a", 10}, {"radix", 10}, {"size", 7}, {"keys", "1234"}});
  CHECK(digits["working.method.steps"].each("reduced") == R"(["1", "5", "4", "2"])"_json);
  CHECK(digits["working.method.unreduced"] == "1234");
}

TEST_CASE("advice names the flaw, and its prime has none") {
  const auto flawsOf = [](double size, int radix) {
    const Fields fields{{"radix", radix}, {"keys", "1"}};
    const Value advice = study(fields, {{"size", size}})["advice"];
    CHECK(study(fields, {{"size", advice["prime"]}})["advice.flaws"] == "[]"_json);
    return advice["flaws"].each("kind").text();
  };
  CHECK(flawsOf(256, 256) == "last-byte even");
  CHECK(flawsOf(255, 256) == "anagrams composite");
  CHECK(flawsOf(101, 10) == "above-power");
  CHECK(flawsOf(37, 10) == "below-power");
  CHECK(flawsOf(9, 10) == "composite digit-sum");
  CHECK(flawsOf(100, 10) == "even divides-power");
  CHECK(flawsOf(701, 256) == "");
  CHECK(flawsOf(twoTo32, 2) == "last-bits even");
}

void checkBadKeys(double size, const Fields& function) {
  const Fields fields = function.with({{"size", size}});
  CAPTURE(fields);
  const Value bad = study(fields, {{"keys", "1"}, {"bad", 10}})["bad"];
  CHECK(bad["found"] == true);
  CHECK(study(fields, {{"keys", bad["set.keys"]}})["longest"] == 10);
  const auto drawnAs = [&](const char* name) { return wideOf(bad["set.drawn"][name].text()); };
  std::vector<double> slots;
  for (const Value& key : bad["set.keys"]) {
    CHECK(bool(wideOf(key.string()) < drawnAs("p")));
    const Wide residue = linearMod(drawnAs("a"), key.string(), drawnAs("b"), drawnAs("p"));
    slots.push_back(static_cast<double>(residue % static_cast<Wide>(size)));
  }
  CHECK(bad["set.drawn.values"] == slots);
}

TEST_CASE("bad keys do collide, and the drawn function is the one shown") {
  checkBadKeys(11, {});
  checkBadKeys(twoTo32, {{"hash", golden}});
  checkBadKeys(twoTo32, {{"hash", "(0x9E3779B97F4A7C15*k mod 2^64) >> 32"}});
  checkBadKeys(twoTo32, {{"hash", "k xor (k >> 7)"}});
  checkBadKeys(97, {{"hash", "((123k + 45) mod 1000003) mod m"}});
  checkBadKeys(50, {{"hash", "1000 // (k - 3) + k // 3"}});
  checkBadKeys(257, {{"method", "dot"}});
  const Value none =
      study({{"method", "horner"}, {"a", 1'000'003}, {"size", 4'294'967'291}, {"keys", "1"}, {"bad", 10}});
  CHECK(none["bad.found"] == false);
}

TEST_CASE("100,000 keys in 2^32 slots") {
  const Value result = study({{"size", twoTo32}, {"hash", "k·2^16"}, {"keys", "1..100000"}});
  CHECK(result["collisions"] == 2 * (100'000 - 65'536));
  int keys = 0;
  for (const Value& bar : result["histogram"]) keys += bar["count"].integer();
  CHECK(keys == 100'000);
}

TEST_CASE("a function's bad input is refused on its field") {
  const Fields one{{"view", "function"}, {"keys", "1"}};
  CHECK(refusalOf(one, {{"keys", ""}}) == "keys error.function.no-keys");
  CHECK(refusalOf(one, {{"keys", "0..100000"}}) == "keys@0 error.keys.too-many limit=100000");
  CHECK(refusalOf(one, {{"method", "dot"}, {"keys", "-1"}}) == "keys error.function.negative key=-1");
  CHECK(refusalOf(one, {{"key", "1 2"}}) == "key@2 error.function.one-key");
  CHECK(refusalOf(one, {{"method", "dot"}, {"a", "1 2"}, {"keys", "abc"}}) ==
        "a error.function.few-factors count=2 key=abc words=3");
  CHECK(refusalOf(one, {{"method", "horner"}, {"a", "1 2"}}) == "a@2 error.function.one-factor");
  CHECK(refusalOf(one, {{"method", "horner"}, {"a", "two"}}) == "a@0 error.function.factor");
  CHECK(refusalOf(one, {{"method", "horner"}, {"p", "1/2"}}) == "p error.function.modulus");
  CHECK(refusalOf(one, {{"hash", "1:2"}, {"bad", 2}}) == "bad error.function.bad-table");
  CHECK(refusalOf(one, {{"hash", "1/(k-1)"}}) ==
        "hash@1 error.formula.division-by-zero case=1/(k − 1), k = 1");
}

}  // namespace
}  // namespace hashlab::test
