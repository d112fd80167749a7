#pragma once

#include <memory>

#include "base/job.hpp"
#include "base/scenario.hpp"
#include "quiz/recipe.hpp"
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

std::vector<Field> familyFields();
// A family is given in one way, and takes only the fields of that way.
void refuseFamilyClashes(const Scenario& scenario);
GivenFamily readFamily(Scenario& scenario);
Topic familyTopic();

// `view: family` with `samples`: an estimate of c for a family that is too large to count.
std::unique_ptr<Job> startFamilySample(Scenario& scenario);

}  // namespace hashlab
