#include "subjects/exercise/subject.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "quiz/recipe.hpp"
#include "subjects/perfect/subject.hpp"
#include "subjects/queue/subject.hpp"
#include "subjects/table/subject.hpp"

namespace hashlab {
namespace {

constexpr std::uint64_t purpose = 0x6578657263697365;  // "exercise"
constexpr std::size_t triesPerSlice = 20;
// A topic's place chooses its random stream, so a new topic goes at the end.
constexpr std::string_view topics =
    "linear direct chaining quadratic double brent robin-hood coalesced cuckoo deletion resizing hash family "
    "fks queue";
constexpr std::string_view fixableFields =
    "strategy size hash hash2 probe chain chain-end deletion reuse max-load grow stays tie";

bool contains(const std::vector<std::string_view>& list, std::string_view item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

std::size_t readLevel(const Scenario& scenario) {
  return scenario.choice("difficulty", "easy medium hard 1 2 3") % 3;
}

std::unique_ptr<Recipe> recipeFor(const Wishes& wishes) {
  if (wishes.topic == "family") return familyRecipe(wishes);
  if (wishes.topic == "fks") return fksRecipe(wishes);
  return wishes.topic == "queue" ? queueRecipe(wishes) : tableRecipe(wishes);
}

// Draws until a try has every teaching point, then runs that scenario for its questions.
class ExerciseJob final : public Job {
 public:
  explicit ExerciseJob(Scenario& scenario)
      : scenario_(scenario),
        topic_(scenario.choice("topic", topics)),
        wishes_{splitList(topics)[topic_], readLevel(scenario), scenario},
        random_(Random::stream(Random::stream(scenario.seed(), purpose).next(), 3 * topic_ + wishes_.level)),
        recipe_(recipeFor(wishes_)) {
    for (const std::string_view field : splitList(fixableFields)) {
      if (!scenario.has(field)) continue;
      if (contains(splitList(recipe_->fixable), field)) {
        fixed_.emplace_back(field);
      } else {
        scenario.warn(field, "warning.exercise.unused", {{"name", field}});
      }
    }
  }

  bool advance() override {
    for (std::size_t slice = 0; !isDrawn_; ++slice) {
      if (slice == triesPerSlice) return false;
      draw();
    }
    return !run_ || run_->advance();
  }

  [[nodiscard]] double progress() const override {
    return static_cast<double>(tries_) / limits::exerciseTries;
  }

  [[nodiscard]] JsonObject result() const override {
    JsonObject fields;
    for (const Source& source : recipe_->fields) fields.add(source.field, source.text);
    JsonObject result{{"topic", wishes_.topic},
                      {"difficulty", partOf("easy|medium|hard", wishes_.level)},
                      {"seed", std::to_string(scenario_.seed())},
                      {"point", recipe_->points.front()},
                      {"points", recipe_->points},
                      {"fixable", splitList(recipe_->fixable)},
                      {"scenario", fields}};
    if (!run_) return result.addAll(recipe_->solve());
    JsonObject solution = run_->report();
    for (const Notice& warning : drawn_.warnings()) scenario_.warn(warning);
    return result.add("questions", run_->questions()).add("solution", solution.addAll(drawn_.remarks()));
  }

 private:
  void draw() {
    if (tries_++ == limits::exerciseTries) giveUp();
    const std::vector<std::string_view> shown = recipe_->draw(random_);
    std::size_t met = 0;
    while (met < recipe_->points.size() && contains(shown, recipe_->points[met])) ++met;
    mostMet_ = std::max(mostMet_, met);
    isDrawn_ = met == recipe_->points.size();
    if (!isDrawn_ || wishes_.topic == "family") return;
    drawn_ = recipe_->scenario();
    drawn_.set({"mode", "practice"});
    run_ = (wishes_.topic == "fks"     ? startPerfect
            : wishes_.topic == "queue" ? startQueue
                                       : startTable)(drawn_);
  }

  // Names the first point that no try had together with those before it.
  [[noreturn]] void giveUp() const {
    fail(fixed_.empty() ? "topic" : fixed_.front(), "error.exercise.unmet",
         {{"point", recipe_->points[mostMet_]},
          {"fixed", fixed_.empty() ? "topic" : join(fixed_, ", ")},
          {"tries", limits::exerciseTries}});
  }

  Scenario& scenario_;
  std::size_t topic_;
  Wishes wishes_;
  Random random_;
  std::unique_ptr<Recipe> recipe_;
  std::vector<std::string> fixed_;
  std::size_t tries_ = 0;
  std::size_t mostMet_ = 0;
  bool isDrawn_ = false;
  Scenario drawn_;
  std::unique_ptr<QuizJob> run_;
};

}  // namespace

std::unique_ptr<Job> startExercise(Scenario& scenario) {
  scenario.allowOnly("topic difficulty " + std::string(fixableFields));
  return std::make_unique<ExerciseJob>(scenario);
}

}  // namespace hashlab
