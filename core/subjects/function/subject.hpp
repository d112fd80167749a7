#pragma once

#include <memory>

#include "base/job.hpp"
#include "base/scenario.hpp"

namespace hashlab {

// `view: function`: what one function does to one set of keys.
std::unique_ptr<Job> startFunction(Scenario& scenario);

}  // namespace hashlab
