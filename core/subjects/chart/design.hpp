#pragma once

#include "base/scenario.hpp"
#include "subjects/chart/algorithm/design.hpp"

namespace hashlab {

// The fields that say which keys, which hash functions and which measure.
Design readChartDesign(Scenario& scenario);
// The same by name, for the result.
JsonObject describeDesign(const Scenario& scenario, const Design& design);

}  // namespace hashlab
