#include "subjects/values/syntax.hpp"

#include <array>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "subjects/values/functions.hpp"
#include "subjects/values/reading.hpp"
#include "subjects/values/tokens.hpp"

namespace hashlab::lesson {
namespace {

// From the loosest to the tightest.
enum Level : std::uint8_t { Or, And, Not, Comparing, Adding, Multiplying, Negating, Raising };
constexpr std::array operatorsAt{"or", "and", "", "= != < <= > >= in", "+ -", "* / mod", "", "^"};

class Parser {
 public:
  explicit Parser(std::string_view formula) : tokens_(tokensOf(formula)) {}

  Expression readAll() {
    Expression all = readNested(Or);
    if (next().kind != Token::Kind::End) refuse();
    return all;
  }

 private:
  using Kind = Expression::Kind;

  [[nodiscard]] const Token& next() const { return tokens_[place_]; }

  [[noreturn]] void refuse() const {
    if (next().kind == Token::Kind::End) failValue("error.value.unfinished");
    failValue("error.value.syntax", {{"text", excerpt(next().rest)}});
  }

  bool take(std::string_view text) {
    if (next().kind == Token::Kind::String || next().text != text) return false;
    ++place_;
    return true;
  }

  void expect(std::string_view text) {
    if (!take(text)) refuse();
  }

  static void wrap(Expression& inner, Kind kind, std::string_view word = {}) {
    Expression outer{kind, word};
    outer.operands.push_back(std::move(inner));
    inner = std::move(outer);
  }

  Expression readNested(int level) {
    if (depth_++ > limits::formulaNesting)
      failValue("error.value.too-deep", {{"limit", limits::formulaNesting}});
    Expression nested = read(level);
    --depth_;
    return nested;
  }

  Expression read(int level) {
    if (level == Not && take("not")) {
      Expression denied = readNested(Not);
      wrap(denied, Kind::Logic, "not");
      return denied;
    }
    if (level == Negating && take("-")) {
      Expression negated{Kind::Constant, {}, {}, Datum::ofNumber(0)};
      wrap(negated, Kind::Arithmetic, "-");
      negated.operands.push_back(readNested(Negating));
      return negated;
    }
    Expression left = level == Raising ? readPath() : read(level + 1);
    if (level == Comparing && take("not")) {
      expect("in");
      wrap(left, Kind::Comparison, "in");
      left.operands.push_back(read(Adding));
      wrap(left, Kind::Logic, "not");
      return left;
    }
    while (next().kind != Token::Kind::String && isListed(next().text, operatorsAt[level])) {
      const Kind kind = level < Comparing ? Kind::Logic : Kind::Arithmetic;
      wrap(left, level == Comparing ? Kind::Comparison : kind, tokens_[place_++].text);
      left.operands.push_back(level == Raising ? readNested(Negating) : read(level + 1));
      if (level == Comparing) break;
    }
    return left;
  }

  Expression readPath() {
    Expression path = readAtom();
    while (true) {
      if (take(".")) {
        if (next().kind != Token::Kind::Word) refuse();
        wrap(path, Kind::Member, tokens_[place_++].text);
      } else if (take("[")) {
        wrap(path, Kind::Index);
        path.operands.push_back(readNested(Or));
        if (take("..")) {
          path.kind = Kind::Slice;
          path.operands.push_back(readNested(Or));
        }
        expect("]");
      } else {
        return path;
      }
    }
  }

  Expression readItems(Kind kind, std::string_view word, std::string_view closing) {
    Expression all{kind, word};
    while (!take(closing)) {
      if (!all.operands.empty()) expect(",");
      all.operands.push_back(readNested(Or));
    }
    if (kind == Kind::Call) checkCall(word, all.operands.size());
    return all;
  }

  Datum readConstant() {
    if (take("none")) return {};
    if (take("true")) return Datum::ofTruth(true);
    if (take("false")) return Datum::ofTruth(false);
    if (next().kind == Token::Kind::String) return readString(std::string(tokens_[place_++].text));
    const std::optional<Datum> number = readNumeral(next().text);
    if (!number) refuse();
    ++place_;
    return take("%") ? asPercentage(*number) : *number;
  }

  Expression readAtom() {
    if (take("[")) return readItems(Kind::List, {}, "]");
    if (take("(")) {
      Expression inner = readNested(Or);
      expect(")");
      return inner;
    }
    if (next().kind != Token::Kind::Word || isListed(next().text, "none true false and or not in mod")) {
      return {Kind::Constant, {}, {}, readConstant()};
    }
    const std::string_view name = tokens_[place_++].text;
    return take("(") ? readItems(Kind::Call, name, ")") : Expression{Kind::Name, name};
  }

  std::vector<Token> tokens_;
  std::size_t place_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

Expression parse(std::string_view formula) {
  if (utf16Length(formula) > limits::formulaLength) {
    failValue("error.value.too-long", {{"limit", limits::formulaLength}});
  }
  return Parser(formula).readAll();
}

}  // namespace hashlab::lesson
