#include "subjects/table/algorithm/resizing.hpp"

#include <array>

#include "formula/evaluate.hpp"
#include "subjects/table/limits.hpp"

namespace hashlab {
namespace {

using SizeValues = std::array<Number, 2>;

Number sizeAfter(const Formula& formula, Slot size) { return formula.evaluate(SizeValues{0, size}).floor(); }

// `to` is the formula's value, already known to be a possible size.
SizeChoice explain(const Formula& formula, Slot from, const Number& to) {
  const SizeValues values{0, from};
  SizeChoice choice{static_cast<Slot>(*to.toInt64()), formula.flooredWorking(values)};
  const Node& root = formula.program().back();
  if (root.op == Op::NextPrime) {
    std::vector<Number> parts;
    evaluateNodes(formula.program(), values, parts);
    const Number least = parts[root.left].ceil();
    choice.sievedFrom = least < 1 ? 1 : static_cast<std::uint32_t>(*least.toInt64());
    choice.size = sievePrime(choice.sievedFrom, choice.sieves);
  }
  return choice;
}

}  // namespace

bool Resizing::isOverfull(KeyId keys, Slot size) const {
  return maxLoad && *maxLoad * size * tables < Number(keys);
}

SizeChoice Resizing::larger(KeyId keys, Slot size) const {
  for (;;) {
    const Number next = sizeAfter(*grow, size);
    const JsonObject args{{"size", size}, {"next", next.toDecimal(20)}, {"limit", limits::tableSlots}};
    if (!(Number(size) < next)) fail(growField, "error.table.no-growth", args);
    if (Number(limits::tableSlots) < next) fail(growField, "error.table.grown-too-large", args);
    const auto grown = static_cast<Slot>(*next.toInt64());
    if (!isOverfull(keys, grown)) return explain(*grow, size, next);
    size = grown;
  }
}

std::optional<SizeChoice> Resizing::smaller(KeyId keys, Slot size) const {
  if (!minLoad || !(Number(keys) < *minLoad * size * tables)) return std::nullopt;
  const Number next = sizeAfter(*shrink, size);
  if (next < 1 || !(next < Number(size))) return std::nullopt;
  SizeChoice choice = explain(*shrink, size, next);
  return isOverfull(keys, choice.size) ? std::nullopt : std::optional(std::move(choice));
}

}  // namespace hashlab
