// The expected answers and mistakes are worked out on paper from each scenario.
#include "front_door.hpp"

namespace hashlab::test {
namespace {

// The answers to the last question of its kind, and the reason given for each of the `wrong` ones.
std::string marked(const Fields& fields, const char* ask, const char* wrong = "") {
  const Value question = run(fields, {{"mode", "practice"}})["questions"].where("ask", ask)[-1];
  std::string text = question["answers"].text();
  for (const std::string& answer : wordsOf(wrong))
    text += ", " + answer + " " + question["mistakes"].where("answer", answer)["0.reason"].string();
  return text;
}

TEST_CASE("the usual mistakes of probing have their reasons") {
  const auto linear = [](const char* ops) {
    return Fields{{"strategy", "linear"}, {"size", 7}, {"ops", ops}};
  };
  CHECK(marked(linear("6 13"), "next", "7 (none)") == "0, 7 no-wrap, (none) table-end");
  CHECK(marked(linear("1 8; delete 1; search 8"), "next", "(none)") == "2, (none) tombstone");
  CHECK(marked(linear("1 8; delete 1; insert 15"), "land", "3") == "1, 3 first-tombstone");
  CHECK(marked(linear("1; search 8"), "next", "3") == "(none), 3 past-empty");
  CHECK(marked(linear("1 8; delete 1").with({{"deletion", "reinsert"}}), "refile", "2") ==
        "1, 2 nearer-home");
  CHECK(marked(linear("-9"), "home", "-2 2") == "5, -2 negative, 2 sign-dropped");
  CHECK(marked(linear("10").with({{"hash", "2k mod 7"}}), "home", "20 2 3") ==
        "6, 20 no-wrap, 2 quotient, 3 plain-mod");
  CHECK(marked({{"strategy", "quadratic"}, {"ops", "1 12 23"}}, "next", "6 3") ==
        "5, 6 from-last, 3 neighbour");
  CHECK(marked({{"strategy", "double"}, {"ops", "3 14"}}, "next", "5 4") == "8, 5 step-as-slot, 4 neighbour");
}

TEST_CASE("each other strategy is asked what is its own") {
  CHECK(marked({{"strategy", "direct"}, {"size", 5}, {"ops", "7"}}, "address", "2") ==
        "(none), 2 never-reduced");
  CHECK(marked({{"size", 5}, {"chain", "head"}, {"ops", "1 6"}}, "after", "1") == "(none), 1 joins-head");
  CHECK(marked({{"size", 5}, {"ops", "1 6 11; search 6"}}, "probes", "1 3") ==
        "2, 1 last-counts, 3 ends-early");
  const Fields robinHood{{"strategy", "robin-hood"}, {"size", 7}};
  CHECK(marked(robinHood.with({{"ops", "1 8 15"}}), "keeps", "15") == "8, 15 tie");
  CHECK(marked(robinHood.with({{"ops", "1 2; delete 1"}}), "shifts", "2") == "(none), 2 at-home");
  CHECK(marked({{"strategy", "coalesced"}, {"size", 7}, {"ops", "1 8"}}, "land", "2") == "6, 2 highest-free");
  const Fields brent{{"strategy", "brent"}, {"size", 7}, {"ops", "1 4 8"}};
  CHECK(marked(brent, "aside", "4") == "3, 4 own-step");
  CHECK(marked(brent, "land", "0") == "1, 0 can-move");
  const Fields cuckoo{{"strategy", "cuckoo"}, {"size", 5}, {"ops", "11 6"}};
  CHECK(marked(cuckoo, "evicts", "(none)") == "11, (none) always-first");
  CHECK(marked(cuckoo, "goes", "T1[2] T2[1]") == "T2[2], T1[2] wrong-table, T2[1] wrong-function");
  const Fields growing{
      {"strategy", "linear"}, {"size", 4}, {"max-load", "1/2"}, {"grow", "2m+1"}, {"ops", "5 14 3"}};
  CHECK(marked(growing, "grows", "no") == "yes, no load-passed");
  CHECK(marked(growing, "new-size", "8") == "9, 8 size-rule");
  CHECK(marked(growing, "move", "5 2") == "6, 5 home-taken, 2 old-slot");
}

TEST_CASE("queues and perfect hashing have their questions") {
  const auto queue = [](const char* ops) {
    return Fields{{"view", "queue"}, {"initial", "4 9 6"}, {"ops", ops}};
  };
  CHECK(marked(queue("insert 7"), "links", "1") == "2, 1 carry-forgotten");
  CHECK(marked(queue("merge 2 8 5"), "wins", "4 5") == "2, 4 larger-root, 5 carry-stays");
  CHECK(marked(queue("insert 7; decrease 7 5"), "rises", "4") == "(none), 4 not-below-parent");
  CHECK(marked(queue("extract-min; insert 3 8; extract-min"), "minimum") == "6");
  const Fields perfect{
      {"view", "perfect"}, {"keys", "10 22 37 40 52 60 70 72 75"}, {"p", 101}, {"lookup", "75"}};
  const Fields book =
      perfect.with({{"hash", "((3k + 42) mod 101) mod 9"}, {"functions", "2: 10 18; 7: 23 88"}});
  CHECK(marked(book, "squares", "9 81") == "27, 9 not-squared, 81 square-of-sum");
  CHECK(marked(book, "compares", "7") == "8, 7 no-offset");
  CHECK(marked(perfect.with({{"hash", "0"}}), "accepted", "yes") == "no, yes fks-rule");
}

// As 12 or T2[12].
bool isSlotOrCount(std::string_view answer) {
  if ((answer.starts_with("T1[") || answer.starts_with("T2[")) && answer.ends_with(']'))
    answer = answer.substr(3, answer.size() - 4);
  return !answer.empty() && answer.find_first_not_of("0123456789") == std::string_view::npos;
}

void checkQuestions(const Fields& fields) {
  CAPTURE(fields);
  const Value plain = run(fields);
  const Value practised = run(fields, {{"mode", "practice"}});
  CHECK(practised.size() == plain.size() + 1);
  // `resolved` holds the mode itself.
  for (const std::string& name : plain.names()) {
    if (name != "resolved") CHECK(practised[name] == plain[name]);
  }
  CHECK(practised["questions"].size() > 2);
  std::size_t step = 0;
  for (const Value& question : practised["questions"]) {
    CAPTURE(question);
    CHECK(question["step"].number() >= step);
    step = question["step"].integer();
    for (const Value& mistake : question["mistakes"]) CHECK(!question["answers"].contains(mistake["answer"]));
    const Value answer = question["answers.0"];
    CHECK((question["choices"].contains(answer) ||
           (question["kind"] != "key" && isSlotOrCount(answer.string()))));
  }
  CHECK(step <= plain["trace.steps"].size());
}

TEST_CASE("any scenario gets questions in the order of its trace, and is otherwise unchanged") {
  for (const std::string& strategy :
       wordsOf("direct chaining linear quadratic double brent robin-hood coalesced cuckoo")) {
    const Fields table{
        {"strategy", strategy},
        {"size", 7},
        {"ops",
         "insert 3 10 17 24 6 13 pear -4; delete 10 6 99; search 24 31; insert 31 3 38 45 52; delete 3 17"}};
    checkQuestions(table);
    checkQuestions(table.with(
        {{"deletion", "reinsert"}, {"chain", "sorted"}, {"chain-end", "probe"}, {"probe", "h - i"}}));
    checkQuestions(table.with({{"reuse", "first"}, {"chain-end", "empty"}, {"versus", "linear"}}));
    checkQuestions(table.with({{"reuse", "never"},
                               {"max-load", "1/2"},
                               {"min-load", "1/5"},
                               {"grow", "nextprime(2m)"},
                               {"family", "carter-wegman"}}));
  }
  for (const char* scheme : {"fks", "compact", "single"})
    checkQuestions({{"view", "perfect"}, {"scheme", scheme}, {"keys", "3 10 17 pear 5"}, {"lookup", "3 4"}});
  checkQuestions({{"view", "queue"},
                  {"initial", "5 5 1..9"},
                  {"ops", "merge 5 2 8; delete 8 77; decrease 9 0; extract-min; find-min"}});
}

TEST_CASE("crowded, shrinking and rehashed tables have questions") {
  for (const std::string& strategy :
       wordsOf("direct chaining linear quadratic double brent robin-hood coalesced cuckoo")) {
    const Fields table{{"strategy", strategy},
                       {"size", 5},
                       {"ops", "1 26 51 2 3 4; delete 26 2 3; search 51 7; insert 9 0 11 16 1"}};
    checkQuestions(table.with({{"reuse", "first"}}));
    checkQuestions(table.with({{"max-load", "2"}}));
    checkQuestions(table.with({{"min-load", "1/2"}}));
  }
}

TEST_CASE("the number of questions is bounded, and the mode is checked") {
  const Value result =
      run({{"strategy", "linear"}, {"size", 1'009}, {"ops", "1..900"}, {"mode", "practice"}});
  CHECK(result["questions"].size() == 500);
  CHECK(warningsOf(result) == "mode warning.practice.many limit=500");
  CHECK(refusalOf({{"mode", "exam"}}) == "mode error.field.not-an-option options=watch, practice text=exam");
}

}  // namespace
}  // namespace hashlab::test
