#include "front_door.hpp"
#include "subjects/exercise/models.hpp"

namespace hashlab::test {
namespace {

const Fields exercise{{"view", "exercise"}};
const std::map<std::string, std::string> pointsOfTopic{
    {"linear", "wrap"},          {"quadratic", "third-try"},
    {"double", "own-step"},      {"brent", "displacement"},
    {"deletion", "tombstone"},   {"robin-hood", "displacement"},
    {"coalesced", "coalescing"}, {"cuckoo", "eviction-chain"},
    {"resizing", "growth"},      {"chaining", "collision long-chain"},
    {"direct", "outside"},       {"hash", "collision"},
    {"fks", "rejection"},        {"queue", "double-carry"},
    {"family", "one-pair tight"}};

void checkAgainstModel(const Value& result) {
  CAPTURE(result["scenario"]);
  const Findings found = solveByModel(result["scenario"]);
  CHECK(result["questions"].size() > 0);
  for (const Value& point : result["points"]) CHECK_MESSAGE(found.points.contains(point.string()), point);
  for (const auto& [ask, answers] : found.answers)
    CHECK(result["questions"].where("ask", ask).each("answers.0") == answers);
}

TEST_CASE("for many seeds of each topic, a model finds the teaching point and the answers") {
  constexpr int seeds = isOptimised ? 45 : 15;
  for (const auto& [topic, expected] : pointsOfTopic) {
    std::set<std::string> scenarios;
    std::set<std::string> points;
    for (int seed = 1; seed <= seeds; ++seed) {
      const Value result = run(exercise, {{"topic", topic}, {"difficulty", 1 + seed % 3}, {"seed", seed}});
      checkAgainstModel(result);
      scenarios.insert(result["scenario"].json());
      points.insert(result["point"].string());
    }
    CHECK(join({points.begin(), points.end()}, " ") == expected);
    CHECK(scenarios.size() > 0.9 * seeds);
  }
}

// tests/api/exercise.test.mjs holds a digest of many more.
TEST_CASE("a seed gives the exercise that it gives in the browser") {
  CHECK(run(exercise)["scenario.ops"] == "insert 12 13 55 20");
  CHECK(run(exercise,
            {{"topic", "double"}, {"size", 17}, {"hash", "2k mod 17"}, {"seed", 5}})["scenario.ops"] ==
        "insert 20 74 3 40");
}

TEST_CASE("an exercise's scenario runs, and asks the same questions in practice mode") {
  for (const auto& [topic, points] : pointsOfTopic) {
    const Value result = run(exercise, {{"topic", topic}, {"difficulty", 3}, {"seed", 7}});
    const Fields fields = Fields::of(result["scenario"]);
    CAPTURE(fields);
    if (topic == "family") {
      CHECK(run(fields)["universal"] == result["solution.universal"]);
      continue;
    }
    const Value practised = run(fields, {{"mode", "practice"}});
    CHECK(practised.size() == result["solution"].size() + 1);
    for (const std::string& name : practised.names())
      CHECK(practised[name] == (name == "questions" ? result : result["solution"])[name]);
  }
  const char* const members = "topic difficulty seed point points fixable scenario questions solution";
  CHECK(run(exercise, {{"difficulty", 2}}).pick(members) ==
        run(exercise, {{"difficulty", "Medium"}}).pick(members));
}

TEST_CASE("a lecturer fixes the size, the formulas and the conventions") {
  const Fields fixed =
      exercise.with({{"topic", "linear"}, {"size", 13}, {"hash", "3k mod 13"}, {"probe", "h - i"}});
  for (int seed = 1; seed <= 20; ++seed) {
    const Value result = run(fixed, {{"seed", seed}});
    CHECK(result["scenario"].pick("size hash probe") == list({"13", "3k mod 13", "h - i"}));
    bool wrapsDownward = false;
    for (const Value& op : result["solution.ops"])
      wrapsDownward = wrapsDownward || (" " + op["visited"].text() + " ").find(" 0 12 ") != std::string::npos;
    CHECK(wrapsDownward);
  }
  CHECK(run(exercise, {{"topic", "deletion"}, {"deletion", "reinsert"}}).pick("point scenario.deletion") ==
        list({"gap", "reinsert"}));
  CHECK(warningsOf(run(exercise, {{"topic", "queue"}, {"size", 7}})) ==
        "size warning.exercise.unused name=size");
}

TEST_CASE("a wish that cannot be met is named") {
  CHECK(refusalOf(exercise, {{"topic", "double"}, {"hash2", "3"}}) ==
        "hash2 error.exercise.unmet fixed=hash2 point=own-step tries=5000");
  CHECK(refusalOf(exercise, {{"topic", "quadratic"}, {"size", 2}}) ==
        "size error.exercise.unmet fixed=size point=third-try tries=5000");
  CHECK(refusalOf(exercise, {{"size", 1'000}}) == "size error.field.out-of-range least=2 most=31 text=1000");
  CHECK(refusalOf(exercise, {{"topic", "trees"}}) == "topic error.field.not-an-option options=* text=trees");
  CHECK(refusalOf(exercise, {{"hash", "k mod"}}) == "hash@5 error.formula.incomplete");
}

}  // namespace
}  // namespace hashlab::test
