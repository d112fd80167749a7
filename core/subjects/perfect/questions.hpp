#pragma once

#include "quiz/quiz.hpp"
#include "subjects/perfect/algorithm/builder.hpp"

// The questions about perfect hashing. `step` is the number of steps before the first that each is about.
namespace hashlab {

// A try has two steps, the draw and the verdict. `function` is as it could be typed.
void askOfAttempt(Quiz& quiz, std::size_t step, const perfect::KeySet& keys, const perfect::Shape& shape,
                  const perfect::Attempt& attempt, const perfect::Table& table, std::string_view function);

void askBucketOfLookup(Quiz& quiz, std::size_t step, const Key& key, std::uint64_t prime,
                       const perfect::Lookup& lookup, const perfect::Table& table, std::string_view function);
void askCellOfLookup(Quiz& quiz, std::size_t step, const Key& key, std::uint64_t prime,
                     const perfect::Lookup& lookup, const perfect::Table& table, std::string_view function);

}  // namespace hashlab
