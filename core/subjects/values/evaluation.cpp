#include "subjects/values/evaluation.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "subjects/values/functions.hpp"
#include "subjects/values/operators.hpp"
#include "subjects/values/syntax.hpp"

namespace hashlab::lesson {
namespace {

Datum valueOf(const Expression& expression, const Scope& scope);

// Of the first item that has it.
const Datum* memberAmong(const Datum& list, std::string_view name) {
  for (const Datum& item : list.items()) {
    spendSteps();
    if (const Datum* member = item.member(name)) return member;
  }
  return nullptr;
}

Datum valueNamed(std::string_view name, const Scope& innermost) {
  bool isInEmptyItem = false;
  for (const Scope* scope = &innermost; scope != nullptr; scope = scope->outer) {
    if (const Datum* member = scope->subject.member(name)) return *member;
    if (scope->members == nullptr) continue;
    if (name == "it") return scope->subject;
    // Results leave out a member where it does not apply.
    if (std::find(scope->members->begin(), scope->members->end(), name) != scope->members->end()) return {};
    isInEmptyItem = isInEmptyItem || (scope->subject.isNone() && scope->members->empty());
  }
  if (isInEmptyItem) return {};
  std::vector<std::string> names;
  for (const Scope* scope = &innermost; scope != nullptr; scope = scope->outer)
    scope->subject.addNamesTo(names);
  failValue("error.value.unknown-name", {{"name", excerpt(name)}, {"names", join(names, ", ")}});
}

Datum memberOf(const Datum& owner, std::string_view name) {
  spendSteps();
  if (owner.isNone()) return {};
  if (const Datum* member = owner.member(name)) return *member;
  if (owner.isList()) {
    const bool isKnown = memberAmong(owner, name) != nullptr;
    std::vector<Datum> members;
    for (const Datum& item : owner.items()) {
      const bool isLeftOut = isKnown && !item.isList() && item.member(name) == nullptr;
      members.push_back(isLeftOut ? Datum() : memberOf(item, name));
    }
    return Datum::ofList(std::move(members));
  }
  if (owner.kind() != Datum::Kind::Object) owner.failAsNo("object");
  std::vector<std::string> names;
  owner.addNamesTo(names);
  failValue("error.value.no-member", {{"name", excerpt(name)}, {"names", join(names, ", ")}});
}

// A negative index counts from the end. The place is -1 before the list, and its length after it.
std::int64_t placeIn(const std::vector<Datum>& items, const Datum& index) {
  const Number count = static_cast<std::int64_t>(items.size());
  const Number place = index.integer() < 0 ? index.integer() + count : index.integer();
  return place < 0 ? -1 : (place < count ? place : count).toInt64().value_or(0);
}

Datum itemOf(const Datum& owner, const Datum& index) {
  spendSteps();
  if (owner.isNone()) return {};
  if (index.isList()) {
    std::vector<Datum> picked;
    for (const Datum& each : index.items()) picked.push_back(itemOf(owner, each));
    return Datum::ofList(std::move(picked));
  }
  if (!index.text().empty() && (!index.isNumeric() || !owner.isList())) return memberOf(owner, index.text());
  const std::vector<Datum>& items = owner.items();
  const std::int64_t place = placeIn(items, index);
  if (place < 0 || place == static_cast<std::int64_t>(items.size())) {
    failValue("error.value.index", {{"index", excerpt(index.number().toString())}, {"count", items.size()}});
  }
  return items[static_cast<std::size_t>(place)];
}

Datum sliceOf(const std::vector<Datum>& items, const Datum& first, const Datum& last) {
  const std::int64_t end = std::min(placeIn(items, last) + 1, static_cast<std::int64_t>(items.size()));
  std::vector<Datum> slice;
  for (std::int64_t place = std::max<std::int64_t>(0, placeIn(items, first)); place < end; ++place) {
    slice.push_back(items[static_cast<std::size_t>(place)]);
  }
  spendSteps(slice.size());
  return Datum::ofList(std::move(slice));
}

// Whether what stands in square brackets is a condition, and not an index.
bool isFilter(const Expression& inner, const Datum& owner) {
  if (inner.kind == Expression::Kind::Name && owner.isList()) {
    const Datum* member = memberAmong(owner, inner.word);
    return member != nullptr && member->kind() == Datum::Kind::Truth;
  }
  return inner.kind == Expression::Kind::Comparison || inner.kind == Expression::Kind::Logic ||
         (inner.kind == Expression::Kind::Call && inner.word == "isprime");
}

bool isMet(const Expression& condition, const Scope& scope) {
  const Datum value = valueOf(condition, scope);
  return !value.isNone() && value.truth();
}

Datum indexed(const Datum& owner, const Expression& inner, const Scope& scope) {
  if (!isFilter(inner, owner)) return itemOf(owner, valueOf(inner, scope));
  std::vector<std::string> members;
  for (const Datum& item : owner.items()) item.addNamesTo(members);
  std::vector<Datum> kept;
  for (const Datum& item : owner.items()) {
    if (isMet(inner, {item, &scope, &members})) kept.push_back(item);
  }
  return Datum::ofList(std::move(kept));
}

Datum valueOf(const Expression& expression, const Scope& scope) {
  using Kind = Expression::Kind;
  const auto& [kind, word, operands, constant] = expression;
  spendSteps();
  if (kind == Kind::Constant) return constant;
  if (kind == Kind::Name) return valueNamed(word, scope);
  if (kind == Kind::Index) return indexed(valueOf(operands[0], scope), operands[1], scope);
  if (kind == Kind::Call && word == "if") return valueOf(operands[isMet(operands[0], scope) ? 1 : 2], scope);
  if (kind == Kind::Logic) {
    const bool first = isMet(operands[0], scope);
    if (word == "not") return Datum::ofTruth(!first);
    return Datum::ofTruth(first == (word == "or") ? first : isMet(operands[1], scope));
  }
  std::vector<Datum> given;
  given.reserve(operands.size());
  for (const Expression& operand : operands) given.push_back(valueOf(operand, scope));
  if (kind == Kind::Member) return memberOf(given[0], word);
  if (kind == Kind::Slice) return sliceOf(given[0].items(), given[1], given[2]);
  if (kind == Kind::Arithmetic) return calculate(word, given[0], given[1]);
  if (kind == Kind::Comparison) return Datum::ofTruth(holds(word, given[0], given[1]));
  return kind == Kind::Call ? call(word, given) : Datum::ofList(std::move(given));
}

}  // namespace

Datum evaluate(std::string_view formula, const Scope& scope) { return valueOf(parse(formula), scope); }

}  // namespace hashlab::lesson
