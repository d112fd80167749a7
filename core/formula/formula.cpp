#include "formula/formula.hpp"

#include <algorithm>

#include "base/effort.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "formula/evaluate.hpp"
#include "formula/parser.hpp"
#include "formula/print.hpp"

namespace hashlab {
namespace {

std::string_view codeOf(Fault fault) {
  switch (fault) {
    case Fault::DivisionByZero: return "error.formula.division-by-zero";
    case Fault::Imprecise: return "error.formula.imprecise";
    case Fault::Modulus: return "error.formula.modulus";
    case Fault::Exponent: return "error.formula.exponent";
    case Fault::Root: return "error.formula.root";
    case Fault::Logarithm: return "error.formula.logarithm";
    case Fault::Shift: return "error.formula.shift";
    case Fault::Prime: return "error.formula.prime";
    case Fault::TooLarge: break;
  }
  return "error.formula.too-large";
}

// "10/(k − 3), k = 3": the formula and each value that it uses.
std::string describeCase(const Tree& tree, std::span<const Number> values, std::string_view keyText) {
  std::string text = printReading(tree);
  for (std::size_t index = 0; index < values.size(); ++index) {
    const auto use = std::find_if(tree.begin(), tree.end(), [&](const Node& node) {
      return node.op == Op::Variable && node.variable == index;
    });
    if (use == tree.end()) continue;
    const bool named = index == Formula::keyIndex && !keyText.empty();
    text += ", " + use->spelling + " = " + excerpt(named ? std::string(keyText) : printNumber(values[index]));
  }
  return text;
}

// Books often print only the distance from the home slot, as f(i) = i². Then all keys start in one slot.
bool isOffset(const Formula& probe, const Vocabulary& vocabulary) {
  if (vocabulary.attemptIndex() == Vocabulary::none) return false;
  const auto firstTry = [&](std::int64_t key) {
    std::vector<Number> values(Vocabulary::firstOtherIndex + vocabulary.others.size(), key);
    values[Vocabulary::sizeIndex] = 101;
    values[vocabulary.attemptIndex()] = 0;
    return probe.evaluate(values);
  };
  try {
    return firstTry(1) == firstTry(2) && firstTry(1) == firstTry(97);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

Formula Formula::read(const Source& source, const Vocabulary& vocabulary, Scenario& scenario) {
  const Tokens tokens = tokenize(source, vocabulary);
  const Parse parsed = parse(source, tokens);
  Formula formula;
  formula.source_ = source;
  formula.tree_ = parsed.tree;
  formula.program_ = simplify(parsed.tree);
  const std::string reading = formula.reading();
  std::vector<std::string_view> raised;
  for (const Doubt& doubt : parsed.doubts) {
    const Token& token = tokens.all[doubt.token % tokens.all.size()];
    const std::size_t offset = token.offset;
    if (token.kind == Token::Kind::Caret) formula.doubtfulCarets_.push_back(offset);
    if (std::find(raised.begin(), raised.end(), doubt.code) != raised.end()) continue;
    raised.push_back(doubt.code);
    const JsonObject readings{{"reading", reading},
                              {"other", printReading(parse(source, tokens, doubt.token).tree)}};
    if (doubt.code.starts_with("error")) source.failAt(offset, doubt.code, readings);
    scenario.warn(source.noticeAt(offset, doubt.code, readings));
  }
  if (isOffset(formula, vocabulary)) scenario.warn(source.noticeAt(0, "warning.formula.offset"));
  scenario.noteReading(source.field, reading);
  return formula;
}

Number Formula::evaluate(std::span<const Number> values) const { return evaluate(values, ""); }

Number Formula::evaluate(std::span<const Number> values, std::string_view keyText) const {
  try {
    if (const std::optional<std::int64_t> quick = evaluateOnMachine(program_, values)) return *quick;
    return nodeValues(program_, values, keyText).back();
  } catch (effort::Exhausted& exhausted) {
    exhausted.field = source_.field;
    throw;
  }
}

std::vector<Number> Formula::nodeValues(const Tree& tree, std::span<const Number> values,
                                        std::string_view keyText) const {
  std::vector<Number> results;
  try {
    evaluateNodes(tree, values, results);
  } catch (const ArithmeticError& error) {
    const std::size_t offset = tree[results.size()].offset;
    const bool meantXor =
        error.fault() == Fault::TooLarge &&
        std::find(doubtfulCarets_.begin(), doubtfulCarets_.end(), offset) != doubtfulCarets_.end();
    source_.failAt(offset, meantXor ? "error.formula.caret-too-large" : codeOf(error.fault()),
                   {{"case", describeCase(tree_, values, keyText)},
                    {"bits", limits::numberBits},
                    {"degree", limits::rootDegree}});
  }
  return results;
}

bool Formula::uses(std::size_t valueIndex) const {
  return std::any_of(tree_.begin(), tree_.end(), [&](const Node& node) {
    return node.op == Op::Variable && node.variable == valueIndex;
  });
}

std::string Formula::reading() const { return printReading(tree_); }

std::vector<std::string> Formula::working(std::span<const Number> values) const {
  return workingOf(tree_, nodeValues(tree_, values, ""));
}

std::vector<std::string> Formula::flooredWorking(std::span<const Number> values) const {
  if (evaluate(values).isInteger()) return working(values);
  Tree floored = tree_;
  floored.push_back({Op::Floor, tree_.size() - 1, tree_.size() - 1, 0, 0, "", 0});
  return workingOf(floored, nodeValues(floored, values, ""));
}

Number readConstant(const Source& source) {
  Scenario unheard;
  return Formula::read(source, {false, false, {}}, unheard).evaluate({});
}

}  // namespace hashlab
