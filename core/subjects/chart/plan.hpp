#pragma once

#include "base/scenario.hpp"
#include "subjects/chart/algorithm/experiment.hpp"

namespace hashlab {

std::vector<Field> chartFields();
// The experiment that a chart's fields ask for. Fails on one that is too large.
Plan readChartPlan(Scenario& scenario);

}  // namespace hashlab
