#pragma once

#include <memory>

#include "quiz/quiz.hpp"

namespace hashlab {

// `view: perfect`: a table without collisions for a fixed set of keys.
std::unique_ptr<QuizJob> startPerfect(Scenario& scenario);

}  // namespace hashlab
