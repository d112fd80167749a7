#pragma once

#include <memory>

#include "quiz/quiz.hpp"

namespace hashlab {

std::unique_ptr<QuizJob> startTable(Scenario& scenario);

}  // namespace hashlab
