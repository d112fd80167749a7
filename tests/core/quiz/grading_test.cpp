#include "quiz/grading.hpp"

#include "run/run.hpp"
#include "support.hpp"

using namespace hashlab;

namespace {

std::string graded(Scenario scenario) {
  scenario.set({"view", "answer"});
  Run run(std::move(scenario));
  REQUIRE(run.advance());
  const std::string result = run.result().text();
  return result.substr(0, result.find(",\"resolved\""));
}

}  // namespace

TEST_CASE("grading: a number is read however it is padded or signed") {
  const AnswerKey key{"number", {}, {"7"}, {}};
  CHECK(key.read("\u00A0007 ", "") == "7");
  CHECK(key.read("−012", "") == "-12");
  CHECK(key.read("-000", "") == "0");
  CHECK(key.read("123456789012345678901234567890", "") == "123456789012345678901234567890");
  for (const char* typed : {"", "-", "+7", "7.0", "7 7", "--7", "seven"}) CHECK_FALSE(key.read(typed, ""));
}

TEST_CASE("grading: a slot of two tables is read with its table") {
  const AnswerKey key{"table-slot", {}, {"T2[3]"}, {}};
  CHECK(key.read("03", "2") == "T2[3]");
  CHECK_FALSE(key.read("x", "2"));
  CHECK(key.pick("T1[3]") == "T1[3]");
}

TEST_CASE("grading: a key must be among the choices") {
  const AnswerKey key{"key", {"7", "007x", "\"two words\"", "-4"}, {"7"}, {}};
  CHECK(key.read("07", "") == "7");
  CHECK(key.read("007x", "") == "007x");
  CHECK(key.read("two words", "") == "\"two words\"");
  CHECK(key.read("−4", "") == "-4");
  CHECK_FALSE(key.read("8", ""));
  CHECK(key.pick("7") == "7");
  CHECK_FALSE(key.pick("07"));
}

TEST_CASE("grading: any listed answer is right, and a usual mistake is found") {
  const AnswerKey key{"slot", {}, {"3", "5"}, {"4", "9"}};
  CHECK(key.isRight("5"));
  CHECK_FALSE(key.isRight("4"));
  CHECK(key.mistakeOf("9") == 1);
  CHECK_FALSE(key.mistakeOf("8"));
}

TEST_CASE("grading: the page reaches it as a view that no error names") {
  CHECK(graded({{"kind", "slot"}, {"answers", "3\n5"}, {"typed", " 05"}}) ==
        R"({"given":"5","right":true,"mistake":null)");
  CHECK(graded({{"kind", "choice"},
                {"choices", "1, 2\n1, 3"},
                {"answers", "1, 2"},
                {"mistakes", "1, 3"},
                {"picked", "1, 3"}}) == R"({"given":"1, 3","right":false,"mistake":0)");
  CHECK(graded({{"kind", "slot"}, {"answers", "3"}, {"typed", "x"}}) ==
        R"({"given":null,"right":false,"mistake":null)");
  const Notice unknown = failureOf([] { const Run run({{"view", "answers"}}); });
  CHECK(Json(unknown.args).text().find("key-file, exercise\"") != std::string::npos);
  CHECK(catalog().text().find("\"answer\"") == std::string::npos);
}
