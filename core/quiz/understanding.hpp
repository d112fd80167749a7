#pragma once

#include <utility>

#include "numbers/random.hpp"
#include "quiz/quiz.hpp"

// What questions of understanding are made of. The working of each is named like the question.
namespace hashlab {

template <class Item>
void shuffle(Random& random, std::vector<Item>& items) {
  for (std::size_t count = items.size(); count > 1; --count)
    std::swap(items[count - 1], items[random.below(count)]);
}

struct Option {
  std::string answer;
  // Why it is wrong.
  std::string reason = {};
  JsonObject facts = {};
};

// The first option is the right one. They are offered in a drawn order.
Question choiceAmong(std::size_t step, std::string_view ask, std::vector<Option> options,
                     const JsonObject& facts, Random& random);
// The same for choices in words, separated by spaces. Each wrong one has a reason of its own name.
Question choiceInWords(std::size_t step, std::string_view ask, std::string_view choices,
                       const JsonObject& facts, Random& random);
// The working has the answer as `result`.
Question howMany(std::size_t step, std::string_view ask, std::int64_t answer, const JsonObject& facts);

}  // namespace hashlab
