#pragma once

#include "base/scenario.hpp"
#include "subjects/chart/algorithm/design.hpp"
#include "subjects/chart/algorithm/experiment.hpp"

namespace hashlab {

std::vector<Field> chartFields();
// The experiment that a chart's fields ask for. Fails on one that is too large.
Plan readChartPlan(Scenario& scenario);

// The fields that say which keys, which hash functions and which measure.
Design readChartDesign(Scenario& scenario);
// The same by name, for the result.
JsonObject describeDesign(const Scenario& scenario, const Design& design);

}  // namespace hashlab
