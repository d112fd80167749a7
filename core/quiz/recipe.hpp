#pragma once

#include <memory>
#include <string>
#include <vector>

#include "numbers/random.hpp"
#include "quiz/quiz.hpp"

namespace hashlab {

// What is asked for. Stored seeds rely on every draw that a recipe makes, so a recipe may never change.
struct Wishes {
  std::string_view topic;
  std::size_t level;  // 0, 1, 2 for easy, medium, hard
  // Has the fields that the lecturer fixed.
  const Scenario& given;
};

// Draws exercises of one topic until one has all its teaching points.
class Recipe {
 public:
  Recipe() = default;
  Recipe(const Recipe&) = delete;
  Recipe& operator=(const Recipe&) = delete;
  virtual ~Recipe() = default;

  // One try. Returns the points that it has; none if it is too long to do by hand.
  virtual std::vector<std::string_view> draw(Random& random) = 0;
  // Questions and a solution, for a topic whose view has no trace to draw them from.
  [[nodiscard]] virtual JsonObject solve() const { return {}; }

  [[nodiscard]] Scenario scenario() const;

  // The main one first.
  std::vector<std::string_view> points;
  // The fields that a lecturer can fix, separated by spaces.
  std::string fixable;
  // The scenario of the last try.
  std::vector<Source> fields;

 protected:
  void set(std::string_view field, std::string_view text);
  // Sets the field as the lecturer has it, or else to the fallback, if there is one.
  void take(const Wishes& wishes, std::string_view field, std::string_view fallback = "");
};

std::unique_ptr<Recipe> tableRecipe(const Wishes& wishes);
std::unique_ptr<Recipe> familyRecipe(const Wishes& wishes);
std::unique_ptr<Recipe> fksRecipe(const Wishes& wishes);
std::unique_ptr<Recipe> queueRecipe(const Wishes& wishes);

// Different numbers from `least` to `most`, of which there must be enough.
std::vector<std::int64_t> drawDistinct(Random& random, std::size_t count, std::int64_t least,
                                       std::int64_t most);
std::string spellNumbers(std::span<const std::int64_t> numbers);
// A part of `options` between bars: the last, if there are too few.
std::string_view partOf(std::string_view options, std::size_t index);

}  // namespace hashlab
