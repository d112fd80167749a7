#pragma once

#include <memory>

#include "quiz/quiz.hpp"

namespace hashlab {

// `view: queue`: operations on a binomial queue.
std::unique_ptr<QuizJob> startQueue(Scenario& scenario);

}  // namespace hashlab
