// The teaching points and answers are checked in tests/api. This runs the same code under the sanitizers.
#include <doctest/doctest.h>

#include "base/text.hpp"
#include "run/run.hpp"

namespace hashlab {
namespace {

std::string resultOf(Scenario scenario) {
  Run run(std::move(scenario));
  while (!run.advance()) {
  }
  return run.result().text();
}

TEST_CASE("a seed gives the exercise that it gives in the browser") {
  CHECK(resultOf({{"view", "exercise"}}).find(R"("ops":"insert 12 13 55 20")") != std::string::npos);
}

TEST_CASE("every topic has questions on every level") {
  for (const std::string_view topic : splitList(
           "linear direct chaining quadratic double brent robin-hood coalesced cuckoo deletion resizing "
           "hash family fks queue")) {
    for (const char* level : {"1", "2", "3"}) {
      CAPTURE(std::string(topic));
      const std::string result =
          resultOf({{"view", "exercise"}, {"topic", std::string(topic)}, {"difficulty", level}});
      CHECK(result.find(R"("questions":[{)") != std::string::npos);
    }
  }
}

TEST_CASE("crowded, shrinking and rehashed tables have questions") {
  for (const std::string_view strategy :
       splitList("direct chaining linear quadratic double brent robin-hood coalesced cuckoo")) {
    for (const Source& option :
         {Source{"reuse", "first"}, Source{"max-load", "2"}, Source{"min-load", "1/2"}}) {
      CAPTURE(std::string(strategy));
      const std::string result =
          resultOf({{"mode", "practice"},
                    {"strategy", std::string(strategy)},
                    {"size", "5"},
                    {"ops", "1 26 51 2 3 4; delete 26 2 3; search 51 7; insert 9 0 11 16 1"},
                    option});
      CHECK(result.find(R"("questions":[{)") != std::string::npos);
    }
  }
}

}  // namespace
}  // namespace hashlab
