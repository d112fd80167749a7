#include <algorithm>

#include "front_door.hpp"

namespace hashlab::test {
namespace {

const Fields twenty{{"view", "family"},
                    {"hash", "((a*x+b) mod 5) mod 3"},
                    {"params", "a=1..4, b=0..4"},
                    {"universe", "0..4"},
                    {"size", 3}};

TEST_CASE("keys 1 and 4 collide under four of the 20 functions") {
  const Value result = run(twenty, {{"pair", "1 4"}});
  CHECK(result.pick("count universal c allowed") == R"([20, true, "3/5", 6])"_json);
  CHECK(result["worst"] == R"({"x": "0", "y": "1", "collisions": 4, "probability": "1/5"})"_json);
  CHECK(result["pair.functions"] ==
        R"([{"a": 1, "b": 0}, {"a": 1, "b": 4}, {"a": 4, "b": 0}, {"a": 4, "b": 4}])"_json);
  CHECK(result["pair.labels"] == list({"x+0", "x+4", "4x+0", "4x+4"}));
  CHECK(result["window.functions.19"] ==
        R"({"label": "4x+4", "values": [1, 0, 2, 1, 0], "collides": true})"_json);
  CHECK(result["window.collisions.1"] == "[4, null, 4, 4, 4]"_json);
  CHECK(warningsOf(result) == "");
}

TEST_CASE("the variant allows a = 0, which breaks the family, and offers the way back") {
  const Value variant = run(twenty)["variant"];
  CHECK(variant ==
        R"({"parameter": "a", "allowsZero": true, "params": "a=0..4, b=0..4", "universal": false})"_json);
  const Value broken = run(twenty, {{"params", variant["params"]}});
  CHECK(broken.pick("count universal c pairsOver") == R"([25, false, "27/25", 10])"_json);
  CHECK(broken["pair"].pick("x y collisions") == R"(["0", "1", 9])"_json);
  CHECK(broken["variant"] ==
        R"({"parameter": "a", "allowsZero": false, "params": "a=1..4, b=0..4", "universal": true})"_json);
  CHECK(run(twenty, {{"hash", "(ax+b) mod 5"}, {"size", 5}})["variant.universal"] == true);
  CHECK(run(twenty, {{"hash", "(x+b) mod a"}})["variant"].isNull());
}

TEST_CASE("textbook families get their known verdicts") {
  const auto verdictOf = [](const Fields& changes) {
    return run(twenty, changes).pick("count universal c worst.x worst.y worst.collisions");
  };
  CHECK(verdictOf({{"params", "p=5, 1 ≤ a ≤ p, 0 ≤ b ≤ p"}}) == R"([30, false, "6/5", "1", "4", 12])"_json);
  CHECK(verdictOf({{"universe", "0..5"}}) == R"([20, false, "3", "0", "5", 20])"_json);
  CHECK(verdictOf({{"hash", "(ax mod 5) mod 3"}, {"params", "a=1..4"}}) ==
        R"([4, false, "3/2", "1", "4", 2])"_json);
  CHECK(verdictOf({{"hash", "(kx mod 5) mod 3"}, {"params", "k=1..4"}}) ==
        R"([4, false, "3/2", "1", "4", 2])"_json);
  const Fields seventeen{{"hash", "((ak+b) mod p) mod m"},
                         {"params", "p=17, a=1..p-1, b=0..p-1"},
                         {"universe", "0..p-1"},
                         {"size", 6}};
  CHECK(verdictOf(seventeen) == R"([272, true, "12/17", "0", "1", 32])"_json);
  const Fields dot{{"hash", "(a*(x mod 5) + b*floor(x/5)) mod 5"},
                   {"params", "a, b = 0..m-1"},
                   {"universe", "0..24"},
                   {"size", 5}};
  CHECK(verdictOf(dot) == R"([25, true, "1", "0", "1", 5])"_json);
}

TEST_CASE("a function is named by its sum only where that tells it from the others") {
  const auto lastLabel = [](const char* hash, const char* params) {
    return run(twenty, {{"hash", hash}, {"params", params}})["window.functions.-1.label"];
  };
  CHECK(lastLabel("((a*x^2 + b*x + c) mod 5) mod 3", "a,b,c=0..2") == "2x²+2x+2");
  CHECK(lastLabel("(a(x+b) mod 5) mod 3", "a=1..4, b=0..4") == "a=4 b=4");
  CHECK(lastLabel("(ax mod b) mod 3", "a=1..2, b=5,7") == "a=2 b=7");
}

TEST_CASE("a missing size comes from the parameters or the final mod, and is never guessed") {
  const Fields sizeless = twenty.with({{"size", ""}});
  CHECK(run(sizeless)["size"] == 3);
  CHECK(run(sizeless, {{"hash", "(ax+b) mod p"}, {"params", "p=7, a,b=0..m-1"}})["count"] == 49);
  CHECK(run(sizeless, {{"hash", "(ax+b) mod m"}, {"params", "m=4, a,b=0..1"}})["size"] == 4);
  for (const char* hash : {"ax+b", "(ax+b) mod m", "(x+b) mod a"})
    CHECK(refusalOf(sizeless, {{"hash", hash}}) == "size error.family.no-size");
}

TEST_CASE("input that makes the verdict misleading is warned of") {
  CHECK(warningsOf(run(twenty, {{"size", 2}})) ==
        "size warning.family.reduced function=x+0 key=2 size=2 value=2");
  CHECK(warningsOf(run(twenty, {{"size", 5}})) == "size warning.family.slots-unreached highest=2 size=5");
  CHECK(warningsOf(run(twenty, {{"hash", "(ax mod 5) mod 3"}})) ==
        "params warning.family.idle-parameter name=b");
  CHECK(warningsOf(run(twenty, {{"hash", "(a+b) mod 3"}})) == "hash warning.family.no-key");
  CHECK(warningsOf(run(twenty, {{"universe", "0..4 2"}})) == "universe warning.family.repeated-key key=2");
}

TEST_CASE("a large family is counted whole and shown in a window that holds the pair") {
  const Value result = run(twenty, {{"hash", "((ax+b) mod 67) mod 3"},
                                    {"params", "a=1..66, b=0..66"},
                                    {"universe", "0..66"},
                                    {"pair", "66 2"}});
  // Ordered pairs of different residues in one class mod 3; the classes have 23, 22 and 22 members.
  CHECK(result["pair.collisions"] == 23 * 22 + 2 * 22 * 21);
  CHECK(result["pair.collisions"] == result["pair.functions"].size());
  CHECK(result["count"] == 4'422);
  CHECK(result["window.functions"].size() == 128);
  CHECK(result["window.keys"].size() == 64);
  CHECK(result["window.keys"].slice(-2) == list({"65", "66"}));
}

TEST_CASE("a family's bad input is refused on its field") {
  CHECK(refusalOf(twenty, {{"hash", ""}}) == "hash error.family.no-formula");
  CHECK(refusalOf(twenty, {{"params", "a=4..1, b=0..4"}}) ==
        "params@2 error.family.backward-range first=4 last=1 name=a");
  CHECK(refusalOf(twenty, {{"params", "a,b=1..9999"}, {"universe", "0..99"}}) ==
        "params error.family.too-much-work count=99980001 keys=100 limit=25000000");
  CHECK(refusalOf(twenty, {{"universe", "3"}}) == "universe error.family.too-few-keys");
  CHECK(refusalOf(twenty, {{"universe", "0..99999999"}}) ==
        "universe error.family.too-large count=20 keys=100000000 mostFunctions=100000000 mostKeys=2048 "
        "values=2000000000");
  CHECK(refusalOf(twenty, {{"size", 0}}) == "size error.field.out-of-range least=1 most=4294967295 text=0");
  CHECK(refusalOf(twenty, {{"pair", "1 9"}}) == "pair@2 error.family.pair-outside key=9");
  CHECK(refusalOf(twenty, {{"pair", "1 1"}}) == "pair error.family.not-a-pair");
}

TEST_CASE("another pair or page of a large family agrees with a plain count") {
  const Fields large = twenty.with(
      {{"hash", "(a·x mod 211) mod 5"}, {"params", "a=1..210"}, {"universe", "0..210"}, {"size", 5}});
  const auto colliding = [](int x, int y) {
    std::vector<int> factors = range(1, 210);
    std::erase_if(factors, [&](int a) { return a * x % 211 % 5 != a * y % 211 % 5; });
    return factors;
  };
  // The next run finds this one's counts in the cache.
  CHECK(run(large)["count"] == 210);
  const Value result = run(large, {{"pair", "100 7"}, {"only", "colliding"}, {"first", 3}});
  CHECK(result["pair.collisions"] == colliding(100, 7).size());
  CHECK(result["window.functions.0.label"] == std::to_string(colliding(100, 7)[2]) + "x");
  for (const char* key : {"99", "101", "6", "8"}) CHECK(result["window.keys"].contains(key));
  CHECK(result["overview"].pick("block side selected") == "[3, 71, [33, 2]]"_json);
  std::size_t mostInSquare = 0;
  for (const int x : {99, 100, 101}) {
    for (const int y : {6, 7, 8}) mostInSquare = std::max(mostInSquare, colliding(x, y).size());
  }
  CHECK(result["overview.blocks"][3 * (33 * 71 + 2)] == mostInSquare);
  CHECK(run(large, {{"params", "a=1..2"}, {"pair", "100 7"}})["pair.collisions"] == 0);
}

}  // namespace
}  // namespace hashlab::test
