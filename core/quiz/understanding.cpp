#include "quiz/understanding.hpp"

#include "base/text.hpp"

namespace hashlab {

Question choiceAmong(std::size_t step, std::string_view ask, std::vector<Option> options,
                     const JsonObject& facts, Random& random) {
  Question question(step, ask, "choice", options.front().answer, facts);
  shuffle(random, options);
  for (const Option& option : options)
    question.offer(option.answer).explain(option.answer, option.reason, option.facts);
  return question.because(ask);
}

Question choiceInWords(std::size_t step, std::string_view ask, std::string_view choices,
                       const JsonObject& facts, Random& random) {
  std::vector<Option> options;
  for (const std::string_view name : splitList(choices))
    options.push_back({std::string(name), std::string(name)});
  return choiceAmong(step, ask, options, facts, random);
}

Question howMany(std::size_t step, std::string_view ask, std::int64_t answer, const JsonObject& facts) {
  return Question(step, ask, "number", std::to_string(answer), facts).because(ask, {{"result", answer}});
}

}  // namespace hashlab
