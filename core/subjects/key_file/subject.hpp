#pragma once

#include <memory>

#include "base/job.hpp"
#include "base/scenario.hpp"

namespace hashlab {

// Turns the text of a file into keys as any field takes them.
std::unique_ptr<Job> startKeyFile(Scenario& scenario);

}  // namespace hashlab
