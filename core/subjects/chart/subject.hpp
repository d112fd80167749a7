#pragma once

#include "subjects/chart/limits.hpp"
#include "subjects/subject.hpp"

namespace hashlab {

Subject chartSubject();
// Starts a chart with a budget of the caller's own, in place of limits::chartWork.
std::unique_ptr<Job> startChartWithin(Scenario& scenario, std::uint64_t workBudget);

}  // namespace hashlab
