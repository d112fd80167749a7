#include "subjects/family/algorithm/formula_shape.hpp"

#include <algorithm>

#include "formula/print.hpp"

namespace hashlab {
namespace {

bool isKey(const Node& node) { return node.op == Op::Variable && node.variable == Formula::keyIndex; }

std::optional<std::string> powerOfKey(const Tree& tree, const Node& node) {
  if (isKey(node)) return node.spelling;
  if (node.op != Op::Power || !isKey(tree[node.left]) || tree[node.right].op != Op::Constant)
    return std::nullopt;
  if (tree[node.right].constant == Number(2)) return tree[node.left].spelling + "²";
  if (tree[node.right].constant == Number(3)) return tree[node.left].spelling + "³";
  return std::nullopt;
}

bool collectTerms(const Tree& tree, const Node& node, std::vector<Term>& terms) {
  if (node.op == Op::Add) {
    return collectTerms(tree, tree[node.left], terms) && collectTerms(tree, tree[node.right], terms);
  }
  const bool isProduct = node.op == Op::Multiply;
  const Node& coefficient = isProduct ? tree[node.left] : node;
  const std::optional<std::string> power = isProduct ? powerOfKey(tree, tree[node.right]) : "";
  if (coefficient.op != Op::Variable || isKey(coefficient) || !power) return false;
  terms.push_back({coefficient.variable, *power});
  return true;
}

}  // namespace

std::string finalModulus(const Tree& tree) {
  if (tree.back().op != Op::Mod) return "";
  Tree modulus = tree;
  modulus.resize(tree.back().right + 1);
  // Constants that were worked out have no spelling of their own.
  for (Node& node : modulus) {
    if (node.op == Op::Constant) node.spelling = "(" + node.constant.toString() + ")";
  }
  return printReading(modulus);
}

std::vector<Term> termsOf(const Tree& tree, const std::vector<Parameter>& parameters) {
  const Node* sum = &tree.back();
  while (sum->op == Op::Mod) sum = &tree[sum->left];
  std::vector<Term> terms;
  if (!collectTerms(tree, *sum, terms)) return {};
  // A parameter left out would give two functions one label.
  for (const Parameter& parameter : parameters) {
    const auto isItsTerm = [&](const Term& term) { return term.valueIndex == parameter.valueIndex; };
    if (std::none_of(terms.begin(), terms.end(), isItsTerm)) return {};
  }
  return terms;
}

std::optional<std::string> writeSum(const std::vector<Term>& terms, std::span<const Number> values) {
  if (terms.empty()) return std::nullopt;
  std::string sum;
  for (const Term& term : terms) {
    const Number& coefficient = values[term.valueIndex];
    if (!coefficient.toInt64()) return std::nullopt;
    if (!sum.empty() && !(coefficient < Number(0))) sum += '+';
    if (term.power.empty() || !(coefficient == Number(1))) sum += coefficient.toString();
    sum += term.power;
  }
  return sum;
}

}  // namespace hashlab
