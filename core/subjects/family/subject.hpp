#pragma once

#include <memory>

#include "base/job.hpp"
#include "base/scenario.hpp"

namespace hashlab {

// `view: family`: is this family of functions universal?
std::unique_ptr<Job> startFamily(Scenario& scenario);

}  // namespace hashlab
