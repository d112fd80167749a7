#pragma once

#include <map>
#include <set>

#include "json_value.hpp"

namespace hashlab::test {

// The teaching points that a model came across, and its answers to some kinds of question, in order.
struct Findings {
  std::set<std::string> points;
  std::map<std::string, std::vector<Value>> answers;

  void see(const char* point, bool isShown = true);
  void say(const char* ask, const Value& answer);
};

// By textbook models, which read an exercise's scenario and nothing else of its result.
Findings solveByModel(const Value& scenario);

}  // namespace hashlab::test
