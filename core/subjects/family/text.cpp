#include "subjects/family/text.hpp"

#include <algorithm>

#include "subjects/family/algorithm/formula_shape.hpp"

namespace hashlab {
namespace {

std::optional<Preset> presetIfAny(const Scenario& scenario) {
  if (scenario.has("preset")) return readPreset(scenario);
  if (!scenario.has("hash")) fail("hash", "error.family.no-formula");
  return std::nullopt;
}

// A formula that ends in "mod 3" has three slots. Any other guess could change the verdict unnoticed.
std::uint32_t sizeFromFormula(const Formula& formula, const ParameterReader& constants) {
  const Source modulus{"hash", finalModulus(formula.program())};
  try {
    const std::optional<std::uint32_t> size =
        modulus.text.empty() ? std::nullopt : asSize(constants.evaluate(modulus, modulus.text));
    if (size) return *size;
  } catch (const InputError&) {
    // The modulus is not a constant.
  }
  fail("size", "error.family.no-size");
}

}  // namespace

std::optional<std::uint32_t> readFamilySize(const Scenario& scenario) {
  if (!scenario.has("size")) return std::nullopt;
  return static_cast<std::uint32_t>(scenario.integer("size"));
}

FamilyText::FamilyText(Scenario& scenario)
    : preset_(presetIfAny(scenario)),
      reader_(scenario.source("params", preset_ ? preset_->params : ""),
              preset_ ? preset_->size : readFamilySize(scenario)),
      formula_(Formula::read(scenario.source("hash", preset_ ? preset_->hash : ""), reader_.vocabulary(),
                             scenario)) {
  if (!reader_.size()) reader_.setSize(sizeFromFormula(formula_, reader_));
  ranges_ = reader_.ranges();
  if (!formula_.uses(Formula::keyIndex)) scenario.warn("hash", "warning.family.no-key");
  for (const WideParameter& parameter : ranges_) {
    if (!formula_.uses(parameter.valueIndex)) {
      scenario.warn("params", "warning.family.idle-parameter", {{"name", parameter.name}});
    }
  }
  universe_ = readAnyUniverse(scenario, reader_, preset_ ? preset_->universe : "");
}

std::vector<Number> FamilyText::counts() const {
  std::vector<Number> counts;
  counts.reserve(ranges_.size());
  for (const WideParameter& parameter : ranges_) counts.push_back(parameter.count);
  return counts;
}

JsonObject FamilyText::describe(const Scenario& scenario) const {
  if (!preset_) return {};
  const Preset& preset = *preset_;
  std::vector<std::string> unmet = preset.unmet;
  const auto isCovered = [&](const Key& key) { return preset.covers(key); };
  if (!isCovered(universe_.at(0)) || !isCovered(universe_.at(universe_.count - 1)) ||
      !std::all_of(universe_.listed.begin(), universe_.listed.end(), isCovered)) {
    unmet.emplace_back("keys");
  }
  const std::int64_t k = scenario.integer("independence");
  const bool speaksOfK = unmet.empty() && 0 < k && k <= preset.independence;
  return {{"preset", JsonObject{{"name", preset.name},
                                {"knobs", preset.knobs},
                                {"hash", preset.hash},
                                {"params", preset.params},
                                {"universe", preset.universe}}},
          {"theorem", JsonObject{{"c", unmet.empty() ? Json(preset.c.toString()) : Json()},
                                 {"independence", speaksOfK ? Json(preset.c.power(k).toString()) : Json()},
                                 {"unmet", unmet},
                                 {"lastKey", (preset.keyCount - 1).toString()}}}};
}

}  // namespace hashlab
