
#include <algorithm>

#include "formula/print.hpp"

namespace hashlab {

std::vector<std::string> workingOf(const Tree& tree, std::span<const Number> results) {
  // A node's round is the number of passes a student needs to reach it, doing all that is ready in each.
  std::vector<int> rounds;
  for (const Node& node : tree) {
    rounds.push_back(operandCount(node.op) == 0 ? 0 : 1 + std::max(rounds[node.left], rounds[node.right]));
  }
  const Number& value = results.back();
  const std::string last = printNumber(value);
  std::vector<std::string> lines;
  for (const int round : {0, rounds.back() - 2, rounds.back() - 1}) {
    std::vector<bool> done(tree.size());
    for (std::size_t i = 0; i < tree.size(); ++i) done[i] = rounds[i] <= std::max(round, 0);
    const std::string line = printStep(tree, results, done);
    if (line != last && (lines.empty() || line != lines.back())) lines.push_back(line);
  }
  lines.push_back(value.isInteger() ? value.toString() : last);
  return lines;
}

}  // namespace hashlab
