#include "subjects/family/fields.hpp"

#include "base/limits.hpp"
#include "subjects/family/algorithm/magnitude.hpp"
#include "subjects/family/algorithm/table_family.hpp"
#include "subjects/family/text.hpp"

namespace hashlab {
namespace {

GivenFamily readTable(Scenario& scenario, std::string_view otherFields) {
  refuseBeside(scenario, "functions", "preset hash params");
  scenario.allowOnly("functions header universe size code samples " + std::string(otherFields));
  PastedFamily pasted = readPastedFamily(scenario, readFamilySize(scenario));
  return {std::move(pasted.family), nullptr, std::nullopt, {{"table", pasted.reading}}};
}

void refuseIfUnlistable(const FamilyText& text) {
  std::vector<Number> factors = text.counts();
  const Universe& universe = text.universe();
  if (!universe.listed.empty() && productUpTo(factors, limits::familyFunctions)) return;
  const Json count = sizeOf(factors);
  factors.push_back(universe.count);
  fail(universe.listed.empty() ? "universe" : "params", "error.family.too-large",
       {{"count", count},
        {"keys", sizeOf({universe.count})},
        {"values", sizeOf(factors)},
        {"mostFunctions", limits::familyFunctions},
        {"mostKeys", limits::familyKeys}});
}

}  // namespace

GivenFamily readFamily(Scenario& scenario, std::string_view otherFields) {
  if (scenario.has("functions")) return readTable(scenario, otherFields);
  const FamilyText text(scenario, otherFields);
  refuseIfUnlistable(text);
  ParameterSpace space = text.parameters().space();
  // The switch is an edit of `params`, which a preset does not have.
  std::optional<ZeroSwitch> zeroSwitch = text.preset() ? std::nullopt : text.parameters().zeroSwitch(space);
  auto family =
      std::make_unique<FormulaFamily>(text.universe().listed, text.size(), text.formula(), std::move(space));
  std::vector<std::string> labels;
  for (const Key& key : family->keys()) labels.push_back(text.label(key));
  family->labelKeys(std::move(labels));
  const FormulaFamily* const typed = family.get();
  return {std::move(family), typed, std::move(zeroSwitch), text.describe(scenario)};
}

}  // namespace hashlab
