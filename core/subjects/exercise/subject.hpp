#pragma once

#include <memory>

#include "base/job.hpp"
#include "base/scenario.hpp"

namespace hashlab {

// `view: exercise`: a scenario drawn from a topic, a difficulty and a seed, with its questions.
std::unique_ptr<Job> startExercise(Scenario& scenario);

}  // namespace hashlab
