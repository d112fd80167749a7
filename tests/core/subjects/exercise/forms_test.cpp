#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <numeric>
#include <set>

#include "front_door.hpp"

namespace hashlab::test {
namespace {

const Fields posed{{"view", "exercise"}};
const Fields marking{{"view", "table-marking"}, {"strategy", "linear"}, {"size", 7}};
const char* const tableTopics =
    "linear quadratic double brent robin-hood coalesced cuckoo chaining direct deletion resizing hash";

// The keys that are not right: 20 is a mistake, and (20) a follow-on.
std::string faultsOf(const Fields& table, const std::string& placed) {
  std::vector<std::string> faults;
  for (const Value& mark : run(marking.with(table), {{"placed", placed}})["marks"]) {
    if (mark["verdict"] == "mistake") faults.push_back(mark["key"].string());
    if (mark["verdict"] == "follow-on") faults.push_back('(' + mark["key"].string() + ')');
  }
  return join(faults, " ");
}

TEST_CASE("forms: a key that follows from a misplaced one is not counted again") {
  // The homes are 5, 6, 6 and 6, so the slots are 5, 6, 0 and 1.
  const Fields table{{"ops", "insert 12 13 55 20"}};
  CHECK(faultsOf(table, "5:12 6:13 0:55 1:20").empty());
  CHECK(faultsOf(table, "5:12 3:13 6:55 0:20") == "13 (55) (20)");
  CHECK(faultsOf(table, "5:12 3:13 0:55 1:20") == "13");
  CHECK(faultsOf(table, "5:12 3:13 6:55 2:20") == "13 (55) 20");
  CHECK(faultsOf(table, "5:12 6:13 1:55 0:20") == "55 (20)");
  CHECK(faultsOf(table, "5:12 6:55 0:20") == "13 (55) (20)");
  CHECK(faultsOf(table, "") == "12 13 55 20");
  const Value result = run(marking.with(table), {{"placed", "5:12 3:13 6:55 0:20"}});
  CHECK(result.pick("correct total") == list({3, 4}));
  CHECK(result["marks.1"].pick("slot wanted") == list({3, 6}));
}

TEST_CASE("forms: chains are marked by slot and by order") {
  const Fields table{{"strategy", "chaining"}, {"ops", "insert 1 8 15 3"}};
  CHECK(faultsOf(table, "1:1 1:8 1:15 3:3").empty());
  CHECK(faultsOf(table, "1:8 1:1 1:15 3:3") == "8");
  CHECK(faultsOf(table, "2:1 1:8 1:15 3:3") == "1");
  CHECK(faultsOf(table, "1:15 1:8 1:1 3:3") == "8 15");
  CHECK(faultsOf(table.with({{"chain", "head"}}), "1:15 1:8 1:1 3:3").empty());
}

TEST_CASE("forms: a deleted key is marked by what it leaves") {
  // 1, 8 and 15 take the slots 1 to 3. 22 takes the first of two tombstones.
  const Fields table{{"ops", "insert 1 8 15; delete 1 8; insert 22"}};
  CHECK(faultsOf(table, "1:22 2:†8 3:15").empty());
  CHECK(faultsOf(table, "1:22 3:15") == "8");
  CHECK(faultsOf(table, "1:22 2:8 3:15") == "8");
  CHECK(faultsOf(table, "1:†1 2:†8 3:15 4:22") == "(1) 22");
  CHECK(faultsOf(table, "1:22 5:†8 2:15") == "8 (15)");
  CHECK(faultsOf(table.with({{"reuse", "never"}}), "1:†1 2:†8 3:15 4:22").empty());
  CHECK(faultsOf(table.with({{"reuse", "never"}}), "1:22 2:†8 3:15") == "(1) 22");
  CHECK(faultsOf(table.with({{"deletion", "reinsert"}}), "1:15 2:22").empty());
  CHECK(faultsOf(table.with({{"deletion", "reinsert"}}), "3:15 1:22") == "15 (22)");
}

TEST_CASE("forms: one slip that leaves several keys where they were counts once") {
  // 8 takes slot 2 from 2, which takes slot 3 from 3.
  const Fields robin{{"strategy", "robin-hood"}, {"ops", "insert 1 2 3 8"}};
  CHECK(faultsOf(robin, "1:1 2:8 3:2 4:3").empty());
  CHECK(faultsOf(robin, "1:1 2:2 3:3 4:8") == "(2) (3) 8");
  CHECK(faultsOf(robin, "1:1 2:8 3:3 4:2") == "2 (3)");
  CHECK(faultsOf(robin.with({{"ops", "insert 1 8 15; delete 1"}}), "2:8 3:15") == "8 (15)");
  // All have h₁ = 1. 1 and 26 have h₂ = 0, and 6 has 1. In the end 26 has driven 1 out of T₂, and 1 drives
  // out 6.
  const Fields cuckoo{{"strategy", "cuckoo"}, {"size", 5}, {"ops", "insert 1 26 6"}};
  CHECK(faultsOf(cuckoo, "1:1 5:26 6:6").empty());
  CHECK(faultsOf(cuckoo, "1:6 5:26 8:1") == "1 (6)");
  // A key that is left out is no follow-on of the key that has its slot.
  CHECK(faultsOf(cuckoo.with({{"ops", "insert 2 1"}}), "2:1") == "2 1");
}

TEST_CASE("forms: after growth the keys count in the order in which they moved") {
  // In 4 slots the order is 8, 1, 9. In 8 slots 1 and 9 collide, and 17 comes last.
  const Fields table{{"size", 4}, {"max-load", "3/4"}, {"ops", "insert 1 8 9 17"}};
  CHECK(faultsOf(table, "0:8 1:1 2:9 3:17").empty());
  CHECK(faultsOf(table, "1:8 2:1 3:9 4:17") == "8 (1) (9) (17)");
}

TEST_CASE("forms: in tables filled at random, follow-ons are those of the definition") {
  const std::vector<int> keys{12, 13, 55, 20, 7};
  const std::vector<int> solution{5, 6, 0, 1, 2};
  std::vector<int> slots = range(0, 6);
  for (int count = 0; std::next_permutation(slots.begin(), slots.end()); ++count) {
    if (count % 41 != 0) continue;
    std::set<int> taken;
    std::string placed;
    std::vector<std::string> faults;
    for (std::size_t index = 0; index < keys.size(); ++index) {
      int ruled = keys[index] % 7;
      while (taken.contains(ruled)) ruled = (ruled + 1) % 7;
      const std::string key = std::to_string(keys[index]);
      if (slots[index] != solution[index]) faults.push_back(slots[index] == ruled ? '(' + key + ')' : key);
      taken.insert(slots[index]);
      placed += std::to_string(slots[index]) + ':' + key + ' ';
    }
    CHECK(faultsOf({{"ops", "insert 12 13 55 20 7"}}, placed) == join(faults, " "));
  }
}

// The solution's keys as an answer, each so many slots further on.
std::string placedFrom(const Value& solution, int shift) {
  std::map<int, Value> cells;
  std::map<int, std::string> graves;
  int slots = 0;
  for (const Value& table : solution["tables"]) {
    for (const Value& cell : table) cells[slots++] = cell;
  }
  for (const Value& step : solution["trace.steps"].where("fact", "bury"))
    graves[step["slot"].integer()] = step["key"].string();
  std::string placed;
  for (const auto& [slot, cell] : cells) {
    if (cell.isNull()) continue;
    const std::string keys = cell.text().starts_with('{') ? "†" + graves[slot] : cell.text();
    for (const std::string& key : wordsOf(keys))
      placed += std::to_string((slot + shift) % slots) + ':' + key + ' ';
  }
  return placed;
}

TEST_CASE("forms: every table's solution has full marks, and no wrong table has") {
  for (const std::string& topic : wordsOf(tableTopics)) {
    for (int seed = 1; seed <= (isOptimised ? 9 : 3); ++seed) {
      const Value exercise =
          run(posed, {{"form", "table"}, {"topic", topic}, {"difficulty", 1 + seed % 3}, {"seed", seed}});
      CAPTURE(exercise["scenario"]);
      CHECK(exercise["solution.ops"].where("op", "search").size() == 0);
      CHECK(exercise["pieces.keys"] == exercise["solution.ops"].where("op", "insert").each("key"));
      const Fields table = Fields::of(exercise["scenario"]).with({{"view", "table-marking"}});
      CHECK(faultsOf(table, placedFrom(exercise["solution"], 0)).empty());
      const Value shifted = run(table, {{"placed", placedFrom(exercise["solution"], 1)}});
      CHECK(shifted["correct"].integer() < shifted["total"].integer());
    }
  }
}

TEST_CASE("forms: a wrong order names the first key that ends elsewhere") {
  const auto stray = [](const Fields& table, const char* order) {
    const Value found = run(marking.with(table), {{"order", order}})["stray"];
    return found.isNull() ? "" : found.pick("key reason slot wanted other").text();
  };
  const Fields table{{"ops", "insert 12 13 55 20"}};
  CHECK(stray(table, "13 55 20 12").empty());
  CHECK(stray(table, "12 13 20 55") == "20 early 0 1 55");
  CHECK(stray({{"strategy", "chaining"}, {"ops", "insert 1 8 3"}}, "3 8 1") == "1 behind 1 1 8");
  CHECK(stray({{"strategy", "chaining"}, {"chain", "head"}, {"ops", "insert 1 8"}}, "8 1") ==
        "1 ahead 1 1 8");
  CHECK(stray({{"strategy", "robin-hood"}, {"ops", "insert 1 8"}}, "8 1") == "8 ends 1 2 null");
  // With 4 slots, h + i² reaches only h and h + 1.
  CHECK(stray({{"strategy", "quadratic"}, {"size", 4}, {"ops", "insert 0 4 1"}}, "0 1 4") == "1 early 1 2 4");
}

TEST_CASE("forms: an order is right exactly if it gives the table, which the listed order never does") {
  for (const std::string& topic :
       wordsOf("linear quadratic double brent robin-hood coalesced cuckoo chaining")) {
    const Value exercise = run(posed, {{"form", "order"}, {"topic", topic}});
    const Fields scenario = Fields::of(exercise["scenario"]);
    std::vector<std::string> keys = wordsOf(exercise["pieces.keys"].text());
    const auto isLess = [](const auto& left, const auto& right) {
      return std::stoi(left) < std::stoi(right);
    };
    CHECK(std::is_sorted(keys.begin(), keys.end(), isLess));
    std::vector<bool> verdicts;
    do {
      const std::string order = join(keys, " ");
      const Value played = run(scenario, {{"ops", "insert " + order}});
      verdicts.push_back(run(scenario, {{"view", "table-marking"}, {"order", order}})["correct"] == 1);
      CHECK(verdicts.back() == (played["tables"] == exercise["solution.tables"]));
    } while (std::next_permutation(keys.begin(), keys.end(), isLess));
    CHECK(!verdicts.front());
    CHECK(!verdicts.back());
    CHECK(std::count(verdicts.begin(), verdicts.end(), true) > 0);
  }
}

TEST_CASE("forms: what cannot be posed or marked is refused") {
  CHECK(refusalOf(posed, {{"topic", "queue"}, {"form", "table"}}) ==
        "form error.exercise.no-form form=table");
  CHECK(refusalOf(posed, {{"topic", "chaining"}, {"form", "order"}, {"chain", "sorted"}}) ==
        "chain error.exercise.unmet fixed=chain point=order tries=5000");
  const Fields table = marking.with({{"ops", "insert 1 2"}});
  for (const char* placed : {"7:1", "1:3", "1:1 2:1", "1:1 1:2", "1", "x:1", "99999999999:1"})
    CHECK(refusalOf(table, {{"placed", placed}}) ==
          "placed error.exercise.unmarkable operations=24 slots=100");
  CHECK(refusalOf(table, {{"order", "1 1"}}) == "order error.exercise.unmarkable operations=24 slots=100");
  CHECK(refusalOf(table, {{"ops", "insert 1..99"}}) ==
        "ops error.exercise.unmarkable operations=24 slots=100");
}

// By running the scenario further, or by arithmetic on the question's own numbers. Null where it is in words.
Value answerByModel(const Value& exercise, const Value& question) {
  const Value facts = question["facts"];
  const std::string ask = question["ask"].string();
  const auto number = [&](const char* name) { return facts[name].integer(); };
  const auto then = [&](const std::string& ops, const Fields& more = {}) {
    const std::string all = exercise["scenario.ops"].string() + "; " + ops;
    return run(Fields::of(exercise["scenario"]).with(more), {{"ops", all}});
  };
  const auto search = [&](const Value& key) { return then("search " + key.string())["ops"][-1]; };
  const auto only = [&](const auto& holds) {
    std::vector<Value> found;
    std::copy_if(question["choices"].begin(), question["choices"].end(), std::back_inserter(found), holds);
    return Value(found);
  };
  if (ask == "miss" || ask == "chain-miss") {
    CHECK(search(facts["key"])["outcome"] == "missing");
    return search(facts["key"])["probes"];
  }
  if (ask == "dearest") {
    int most = 0;
    for (const Value& key : question["choices"]) most = std::max(most, search(key)["probes"].integer());
    return only([&](const Value& key) { return search(key)["probes"] == most; });
  }
  if (ask == "same-home")
    return only(
        [&](const Value& key) { return search(key)["visited.0"] == search(facts["key"])["visited.0"]; });
  if (ask == "loses") {
    return only([&](const Value& key) {
      for (const Value& other : exercise["solution.tables.0"]) {
        if (other.isNull() || other.text().starts_with('{') || other == key) continue;
        if (search(other)["visited"].contains(search(key)["visited"][-1])) return true;
      }
      return false;
    });
  }
  if (ask == "until-growth") {
    int more = 0;
    while (then("insert 100.." + std::to_string(100 + more))["size"] == exercise["solution.size"]) ++more;
    return more;
  }
  if (ask == "landing") {
    const Value analysed = run(Fields::of(exercise["scenario"]), {{"analyse", "yes"}});
    const double chance = fractionOf(analysed["analysis.next"][std::stoi(facts["slot"].string())]);
    return static_cast<int>(std::lround(chance * analysed["size"].number()));
  }
  if (ask == "bad-step")
    return only([&](const Value& step) { return std::gcd(std::stoi(step.string()), number("slots")) > 1; });
  std::set<int> reached;
  if (ask == "reach" && !exercise["scenario"].has("probe")) {
    for (const int attempt : range(0, 99)) reached.insert(attempt * attempt % number("size"));
  }
  if (ask == "multiples") {
    for (const int key : range(0, 99)) reached.insert(key * number("factor") % number("slots"));
  }
  if (!reached.empty()) return reached.size();
  if (ask == "key-range") return range(number("low"), number("high")).size();
  if (ask == "insert-links")
    return run(Fields::of(exercise["scenario"]), {{"ops", "insert 1"}})["ops.0.links"];
  if (ask == "tree-count")
    return std::count(facts["binary"].string().begin(), facts["binary"].string().end(), '1');
  if (ask == "pairs-to-check") return exercise["solution.pairs"].size();
  if (ask == "listed-twice") return exercise["solution.universal"].isTrue() ? "yes" : "no";
  if (ask == "pair-chance") {
    int rows = 0;
    for (const Value& row : exercise["solution.values"])
      rows += row[number("x") - 1] == row[number("y") - 1] ? 1 : 0;
    return std::to_string(rows) + '/' + std::to_string(exercise["solution.values"].size());
  }
  return {};
}

void checkUnderstanding(const Fields& fields) {
  const Value exercise = run(posed.with(fields), {{"form", "understanding"}});
  CAPTURE(exercise["scenario"]);
  CHECK(exercise["questions"].size() >= 3);
  CHECK(exercise["questions"].size() <= 5);
  for (const Value& question : exercise["questions"]) {
    CAPTURE(question);
    if (exercise["view"] == "table") CHECK(question["step"] == exercise["solution.trace.steps"].size());
    if (question["kind"] == "choice") CHECK(question["mistakes"].size() == question["choices"].size() - 1);
    const Value answer = answerByModel(exercise, question);
    if (!answer.isNull()) CHECK(question["answers"].text() == answer.text());
  }
}

TEST_CASE("forms: questions of understanding have the answers that running on gives") {
  for (const std::string& topic : wordsOf(tableTopics + std::string(" family fks queue"))) {
    for (int seed = 1; seed <= (isOptimised ? 6 : 2); ++seed)
      checkUnderstanding({{"topic", topic}, {"difficulty", 1 + seed % 3}, {"seed", seed}});
  }
  for (const Fields& fixed :
       std::vector<Fields>{{{"topic", "chaining"}, {"chain", "sorted"}, {"chain-end", "probe"}},
                           {{"topic", "deletion"}, {"deletion", "reinsert"}},
                           {{"topic", "deletion"}, {"strategy", "double"}, {"reuse", "never"}},
                           {{"topic", "resizing"}, {"strategy", "chaining"}, {"max-load", 2}},
                           {{"topic", "quadratic"}, {"probe", "h - (-1)^i * ceil(i/2)^2"}},
                           {{"topic", "hash"}, {"size", 2}}})
    checkUnderstanding(fixed.with({{"difficulty", "hard"}}));
}

}  // namespace
}  // namespace hashlab::test
