#pragma once

#include <memory>

#include "base/job.hpp"
#include "base/scenario.hpp"

namespace hashlab {

// `view: family` with `samples`: an estimate of c for a family that is too large to count.
std::unique_ptr<Job> startFamilySample(Scenario& scenario);

}  // namespace hashlab
