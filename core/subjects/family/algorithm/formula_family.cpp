#include "subjects/family/algorithm/formula_family.hpp"

#include "base/text.hpp"

namespace hashlab {
namespace {

// A JSON number where JavaScript holds it exactly, and text otherwise.
Json exactJson(const Number& number) {
  constexpr std::int64_t safe = (std::int64_t{1} << 53) - 1;
  const std::optional<std::int64_t> whole = number.toInt64();
  return whole && -safe <= *whole && *whole <= safe ? Json(*whole) : Json(number.toString());
}

}  // namespace

FormulaFamily::FormulaFamily(std::vector<Key> keys, std::uint32_t size, Formula formula, ParameterSpace space)
    : Family(std::move(keys), size),
      formula_(std::move(formula)),
      space_(std::move(space)),
      count_(space_.count()),
      terms_(termsOf(formula_.program(), space_.parameters)),
      batch_(formula_.program(), this->keys(), space_, size) {}

std::uint32_t FormulaFamily::slotOf(std::uint32_t function, std::size_t key, std::span<Number> values) const {
  values[Formula::keyIndex] = keys()[key].code;
  const Number value = formula_.evaluate(values, keys()[key].text).floor();
  const std::int64_t whole = value.toInt64().value_or(-1);
  if (0 <= whole && whole < size()) return static_cast<std::uint32_t>(whole);
  if (!firstReduction_) firstReduction_ = Reduction{function, key, value};
  return static_cast<std::uint32_t>(value.residue(size()));
}

std::uint32_t FormulaFamily::value(std::uint32_t function, std::size_t key) const {
  std::vector<Number> values = space_.valuesOf(function);
  return slotOf(function, key, values);
}

// The exact path keeps the record.
void FormulaFamily::noteReduction(std::uint32_t function, std::size_t key) const {
  if (!firstReduction_) static_cast<void>(value(function, key));
}

void FormulaFamily::values(std::uint32_t function, std::span<std::uint32_t> slots) const {
  if (batch_.usable()) {
    if (const std::optional<std::size_t> key = batch_.ofFunction(function, slots))
      noteReduction(function, *key);
    return;
  }
  std::vector<Number> values = space_.valuesOf(function);
  for (std::size_t key = 0; key < slots.size(); ++key) slots[key] = slotOf(function, key, values);
}

void FormulaFamily::valuesOfKey(std::size_t key, std::uint32_t first, std::span<std::uint32_t> slots) const {
  if (!batch_.usable()) return Family::valuesOfKey(key, first, slots);
  while (!slots.empty()) {
    const std::size_t taken = std::min(slots.size(), FamilyBatch::mostFunctions);
    if (const auto place = batch_.ofKey(key, first, slots.first(taken))) noteReduction(first + *place, key);
    first += taken;
    slots = slots.subspan(taken);
  }
}

std::size_t FormulaFamily::valueCost() const { return batch_.usable() ? batch_.cost() : Family::valueCost(); }

JsonObject FormulaFamily::parameters(std::uint32_t function) const {
  const std::vector<Number> values = space_.valuesOf(function);
  JsonObject json;
  for (const Parameter& parameter : space_.parameters)
    json.add(parameter.name, exactJson(values[parameter.valueIndex]));
  return json;
}

std::string FormulaFamily::label(std::uint32_t function) const {
  const std::vector<Number> values = space_.valuesOf(function);
  if (std::optional<std::string> sum = writeSum(terms_, values)) return std::move(*sum);
  std::vector<std::string> settings;
  settings.reserve(space_.parameters.size());
  for (const Parameter& parameter : space_.parameters) {
    settings.push_back(parameter.name + "=" + excerpt(values[parameter.valueIndex].toString()));
  }
  return settings.empty() ? "h" : join(settings, " ");
}

std::unique_ptr<FormulaFamily> FormulaFamily::withZeroFor(std::size_t parameter) const {
  ParameterSpace space = space_;
  space.parameters[parameter].runs = {{0, 1, 1}};
  space.parameters[parameter].count = 1;
  return std::make_unique<FormulaFamily>(keys(), size(), formula_, std::move(space));
}

}  // namespace hashlab
