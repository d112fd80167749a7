#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "base/limits.hpp"
#include "hashing/fit.hpp"
#include "numbers/random.hpp"
#include "quiz/quiz.hpp"

namespace hashlab {

// How an exercise is posed, in the order of the field `form`.
enum class ExerciseForm : std::uint8_t { Steps, Table, Order, Understanding };

// What is asked for. Stored seeds rely on every draw that a recipe makes, so a recipe may never change.
struct Wishes {
  // The subject that the topic belongs to.
  std::string_view view;
  std::span<const Field> viewFields;
  std::size_t level;  // 0, 1, 2 for easy, medium, hard
  // Has the fields that the lecturer fixed.
  const Scenario& given;
  // The slots that the lecturer's `hash` is written for, if the exercise is to have them.
  std::optional<SlotRange> slots;
  ExerciseForm form = ExerciseForm::Steps;

  // Those slots, if the function does not fit the usual size. Where it does, stored seeds keep that size.
  [[nodiscard]] std::optional<SlotRange> slotsBeyond(std::uint64_t usualSize) const {
    return slots && slots->end() > usualSize ? slots : std::nullopt;
  }
};

// Draws exercises of one topic until one has all its teaching points.
class Recipe {
 public:
  explicit Recipe(const Wishes& wishes) : wishes_(wishes) { set("view", wishes.view); }
  Recipe(const Recipe&) = delete;
  Recipe& operator=(const Recipe&) = delete;
  virtual ~Recipe() = default;

  // One try. Returns the points that it has; none if it is too long to do by hand.
  virtual std::vector<std::string_view> draw(Random& random) = 0;
  struct Solved {
    JsonArray questions;
    JsonObject solution;
  };
  // For a topic whose view has no QuizJob to draw them from.
  [[nodiscard]] virtual std::optional<Solved> solve() const { return std::nullopt; }
  // At least three about the last try, the most important first, for a topic that has this form.
  [[nodiscard]] virtual std::vector<Question> understanding(Random& /*random*/) const { return {}; }
  // What the student is handed, in a form that has no questions.
  [[nodiscard]] virtual JsonObject pieces() const { return {}; }

  [[nodiscard]] Scenario scenario() const;

  // The main one first.
  std::vector<std::string_view> points;
  // The scenario of the last try.
  std::vector<Source> fields;

 protected:
  void set(std::string_view field, std::string_view text);
  // Sets the field as the lecturer has it, or else to the fallback, if there is one.
  void take(std::string_view field, std::string_view fallback = "");

  Wishes wishes_;
};

// A kind of exercise, declared by the subject that it is about.
struct Topic {
  std::string_view name;
  // What a lecturer can fix: declarations of the subject's, which may be narrowed.
  std::vector<Field> fixable;
  std::function<std::unique_ptr<Recipe>(const Wishes&)> recipe;
  // The random stream that stored seeds rely on. A new topic leaves this out, and gets one from its name.
  std::optional<std::uint64_t> stream = std::nullopt;
  // The values of `form` that its recipe serves.
  std::string_view forms = "steps";
};

template <class TopicRecipe>
std::unique_ptr<Recipe> makeRecipe(const Wishes& wishes) {
  return std::make_unique<TopicRecipe>(wishes);
}

// The declarations of the space-separated `names`, in that order.
std::vector<Field> pickFields(std::span<const Field> fields, std::string_view names);
// `size`, narrowed to what can be done by hand.
Field exerciseSize(std::int64_t most = limits::exerciseSlots);
// The slots that the lecturer's `hash` is written for, as k mod 11 is for 11, if an exercise can have them.
std::optional<SlotRange> slotsOfFixedHash(const Scenario& given);

// Different numbers from `least` to `most`, of which there must be enough.
std::vector<std::int64_t> drawDistinct(Random& random, std::size_t count, std::int64_t least,
                                       std::int64_t most);
std::string spellNumbers(std::span<const std::int64_t> numbers);
// A part of `options` between bars: the last, if there are too few.
std::string_view partOf(std::string_view options, std::size_t index);

}  // namespace hashlab
