#pragma once

#include "subjects/chart/algorithm/experiment.hpp"

namespace hashlab {

// A series' lines of theory, which do not change while the chart fills in.
JsonObject chartCurves(const Plan& plan, const Series& series);
// Its strategy and what has been measured so far.
JsonObject chartSeries(const Plan& plan, const Series& series);

}  // namespace hashlab
