#include <algorithm>

#include "front_door.hpp"

namespace hashlab::test {
namespace {

Value queue(const std::string& ops, const Fields& more = {}) {
  return run({{"view", "queue"}, {"ops", ops}}, more);
}

std::string drawnTrees(const Value& trees) {
  std::vector<std::string> parts;
  for (const Value& tree : trees) {
    const std::string children = drawnTrees(tree["children"]);
    parts.push_back(tree["key"].string() + (children.empty() ? "" : "(" + children + ")"));
  }
  return join(parts, " ");
}

std::string forestAfter(const std::string& ops, const Fields& more = {}) {
  return drawnTrees(queue(ops, more)["forest"]);
}

TEST_CASE("a queue's inserts count in binary and cost less than 2n") {
  const Value result = queue("insert 1..152");
  std::vector<std::size_t> ranks;
  for (const Value& tree : result["forest"]) ranks.push_back(tree["children"].size());
  CHECK(Value(ranks) == "[3, 4, 7]"_json);
  CHECK(result["trace.inserts"].slice(0, 8).each("cost") == "[1, 2, 1, 3, 1, 2, 1, 4]"_json);
  CHECK(result["trace.inserts.-1.total"] == 152 + 76 + 38 + 19 + 9 + 4 + 2 + 1);
  CHECK(queue("insert 1 2; extract-min; insert 3")["trace.inserts"].each("bounded") ==
        "[true, true, false]"_json);
}

TEST_CASE("which of three trees stays is a convention") {
  // Without 7, rank 1 has the queue's 28(33), the orphan 15(25) and the carry 12(41).
  const auto after = [](const char* stays) {
    return forestAfter("extract-min", {{"initial", "12 7 25 15 28 33 41"}, {"stays", stays}});
  };
  CHECK(after("carry") == "12(41) 15(28(33) 25)");
  CHECK(after("own") == "28(33) 12(15(25) 41)");
  CHECK(after("other") == "15(25) 12(28(33) 41)");
}

TEST_CASE("who wins a tie is a convention") {
  CHECK(forestAfter("insert 1 5; merge 1 9") == "1(1(9) 5)");
  CHECK(forestAfter("insert 1 5; merge 1 9", {{"tie", "last"}}) == "1(1(5) 9)");
}

TEST_CASE("decrease and delete lift a key, and the dictionary follows") {
  CHECK(forestAfter("insert 1..4; decrease 4 0") == "0(1(3) 2)");
  CHECK(forestAfter("insert 1..4; delete 4") == "2 1(3)");
  const Value result =
      queue("insert 5 5 pear; decrease 5 -2; contains 5 -2; delete 5; contains 5; extract-min; find-min");
  CHECK(result["ops"].slice(4).each("result") == R"([true, true, null, false, "-2", "pear"])"_json);
}

TEST_CASE("an empty queue and an absent key say so and change nothing") {
  const Value result = queue("find-min\nextract-min\ninsert 3; delete 4; decrease 9 1");
  CHECK(result["ops"].each("outcome").text() == "empty empty done missing missing");
  CHECK(drawnTrees(result["forest"]) == "3");
}

TEST_CASE("a queue sorts, and its trace grows with the steps and names each link's roots") {
  const Value result = queue("insert random(1000, 0..9999)" + repeated("; extract-min", 1'000));
  std::vector<int> inserted;
  for (const std::string& key : wordsOf(result["ops"].each("keys").text()))
    inserted.push_back(std::stoi(key));
  std::sort(inserted.begin(), inserted.end());
  CHECK(inserted.size() == 1'000);
  CHECK(result["ops"].slice(1'000).each("result").text() == Value(inserted).text());

  const Value steps = result["trace.steps"];
  const Value keys = result["trace.keys"];
  CHECK(steps.json().size() < 100 * steps.size());
  const Value links = steps.where("fact", "link");
  CHECK(links.size() > 1'000);
  for (const Value& link : links) {
    const auto keyOf = [&](int side) { return std::stoi(keys[link["keys"][side].integer()].string()); };
    CHECK(link["winner"] == link["roots"][keyOf(0) < keyOf(1) ? 0 : 1]);
  }
}

TEST_CASE("the explorer counts a row of Pascal's triangle") {
  CHECK(queue("", {{"tree", 5}})["tree.depths"] == "[1, 5, 10, 10, 5, 1]"_json);
}

TEST_CASE("a queue's bad operations are refused with their cause") {
  const auto refusal = [](const char* ops) { return refusalOf({{"view", "queue"}, {"ops", ops}}); };
  CHECK(refusal("decrease 4 9") == "ops@11 error.queue.raises key=4 to=9");
  CHECK(refusal("decrease 4") == "ops@0 error.queue.two-keys");
  CHECK(refusal("extract-min 3") == "ops@12 error.queue.takes-no-key verb=extract-min");
  CHECK(refusal("merge") == "ops@0 error.queue.needs-key verb=merge");
  CHECK(refusal("insert 1=a") == "ops@7 error.queue.value");
  CHECK(refusal("merge 1..4000; merge 1..4000") == "ops@21 error.keys.too-many limit=4096");
}

}  // namespace
}  // namespace hashlab::test
