#pragma once

#include "base/scenario.hpp"
#include "subjects/chart/algorithm/experiment.hpp"

namespace hashlab {

// The experiment that a chart's fields ask for. Fails on one that is too large.
Plan readChartPlan(Scenario& scenario);

}  // namespace hashlab
