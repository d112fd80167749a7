#pragma once

#include "numbers/random.hpp"
#include "quiz/quiz.hpp"

namespace hashlab {

// Questions of understanding about the final table of a scenario, by their space-separated names. One that
// this table cannot ask is passed over, and two that any table can follow the rest.
std::vector<Question> tableInsights(Scenario scenario, std::string_view names, Random& random);

}  // namespace hashlab
