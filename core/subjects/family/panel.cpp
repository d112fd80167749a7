#include "subjects/family/panel.hpp"

namespace hashlab {

std::unique_ptr<FamilyPanel> readPanel(Scenario& scenario, const Family& family,
                                       const FormulaFamily* formula) {
  enum class Show : std::uint8_t { Verdict, Why, Theorems, Bound };
  const auto show = static_cast<Show>(scenario.choice("show"));
  if (show == Show::Why) return whyPanel(formula);
  if (show == Show::Theorems) return theoremsPanel(scenario, family);
  return show == Show::Bound ? boundPanel(family) : nullptr;
}

}  // namespace hashlab
