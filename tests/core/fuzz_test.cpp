#include <array>
#include <fstream>

#include "base/text.hpp"
#include "numbers/random.hpp"
#include "support.hpp"
#include "targets.hpp"

// A short seeded pass over the targets of tests/fuzz, which `npm run fuzz` explores at length.
namespace hashlab {
namespace {

using Texts = std::vector<std::string>;

Texts linesOfFile(const std::string& path) {
  std::ifstream file(HASHLAB_FUZZ_FOLDER "/" + path);
  Texts lines;
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  REQUIRE(!lines.empty());
  return lines;
}

template <class Items>
std::string oneOf(const Items& items, Random& random) {
  return std::string(items[random.below(items.size())]);
}

// Replaces a short stretch by a word, by a piece of another input, or by nothing. A word that is a whole
// field goes at the end, where it overrides the one before.
std::string mutated(std::string text, const Texts& inputs, const Texts& words, Random& random) {
  const std::string other = oneOf(inputs, random);
  const std::size_t start = random.below(other.size());
  const std::array pieces{oneOf(words, random), oneOf(words, random), other.substr(start, 8), std::string()};
  const std::string piece = oneOf(pieces, random);
  if (piece.starts_with('`')) return text + piece;
  const std::size_t place = random.below(text.size() + 1);
  return text.replace(place, random.below(3), piece);
}

std::string randomFormula(Random& random, int depth) {
  static const auto leaves = splitList("k k k m a b 1 2 3 7 31 64 0.3 65536 2147483647 4294967296");
  static const auto functions = splitList("- abs floor ceil sqrt int");
  static const auto operators = splitList("+ - * + - * / div mod mod ** << >> >>> & or xor");
  if (depth == 0) return oneOf(leaves, random);
  const std::string left = "(" + randomFormula(random, depth - 1) + ")";
  if (random.below(6) == 0) return oneOf(functions, random) + left;
  const std::string sign = oneOf(operators, random);
  return left + sign + "(" + randomFormula(random, static_cast<int>(random.below(depth))) + ")";
}

void check(const fuzz::Target& target, const std::string& input) {
  INFO(std::string(target.name), ": ", input);
  CHECK_NOTHROW(target.run(input));
}

}  // namespace

TEST_CASE("fuzz: the kept inputs, and mutations of them") {
  constexpr int mutations = 400;
  const std::string dictionary = join(linesOfFile("dictionary.txt"), " ");
  Texts words;
  for (std::size_t begin = 0; begin < dictionary.size(); begin += words.back().size() + 1)
    words.push_back(dictionary.substr(begin, dictionary.find(' ', begin) - begin));

  for (const fuzz::Target& target : fuzz::targets()) {
    const Texts inputs = linesOfFile("inputs/" + std::string(target.name) + ".txt");
    for (const std::string& input : inputs) check(target, input);
    Random random(1);
    for (int round = 0; round < mutations; ++round) {
      std::string input = oneOf(inputs, random);
      for (int edit = 0; edit <= round % 2; ++edit) input = mutated(input, inputs, words, random);
      check(target, input);
    }
  }
}

TEST_CASE("fuzz: the fast and the exact path agree on random formulas") {
  Random random(1);
  for (int round = 0; round < 200; ++round)
    check({"formula", fuzz::checkFormula}, randomFormula(random, 1 + round % 4));
}

}  // namespace hashlab
