#pragma once

#include "quiz/recipe.hpp"
#include "subjects/perfect/algorithm/builder.hpp"

namespace hashlab {

struct PerfectSetup {
  perfect::KeySet keys;
  perfect::Shape shape;
  perfect::Fixed fixed;
  std::vector<Entry> lookups;
  std::uint32_t seeds = 0;
  bool listsKeys = true;
};

std::vector<Field> perfectFields();
PerfectSetup readPerfectSetup(Scenario& scenario);
Topic fksTopic();

}  // namespace hashlab
