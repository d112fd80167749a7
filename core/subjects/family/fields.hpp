#pragma once

#include "subjects/family/algorithm/formula_family.hpp"

namespace hashlab {

// A family as a scenario gives it.
struct GivenFamily {
  std::unique_ptr<Family> family;
  // The same object, if it is given by a formula.
  const FormulaFamily* formula = nullptr;
  std::optional<ZeroSwitch> zeroSwitch;
  // Members of the result that say how it was given: `preset` and `theorem`, or `table`.
  JsonObject description;
};

// Fails on a field that is neither a family's nor among the space-separated `otherFields`.
GivenFamily readFamily(Scenario& scenario, std::string_view otherFields);

}  // namespace hashlab
