#pragma once

#include <memory>

#include "base/job.hpp"
#include "base/scenario.hpp"

namespace hashlab {

std::unique_ptr<Job> startChart(Scenario& scenario);
// The same with a budget of the caller's own, in place of limits::chartWork.
std::unique_ptr<Job> startChartWithin(Scenario& scenario, std::uint64_t workBudget);

}  // namespace hashlab
