// A scenario drawn from a topic, a difficulty and a seed, with its questions.
#include "subjects/subject.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "subjects/exercise/limits.hpp"

namespace hashlab {
namespace {

constexpr std::uint64_t purpose = 0x6578657263697365;  // "exercise"
constexpr std::size_t triesPerSlice = 20;
// Each level adds one.
constexpr std::size_t easyInsights = 3;

bool isAmong(const std::vector<std::string_view>& list, std::string_view item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

// FNV-1a of the name, raised above every declared stream.
std::uint64_t streamOf(const Topic& topic) {
  std::uint32_t hash = 2'166'136'261;
  for (const char letter : topic.name) hash = (hash ^ static_cast<unsigned char>(letter)) * 16'777'619;
  return topic.stream.value_or((std::uint64_t{1} << 32U) + hash);
}

// Draws until a try has every teaching point, then runs that scenario for its questions.
class ExerciseJob final : public Job {
 public:
  ExerciseJob(Scenario& scenario, const Subject& subject, const Topic& topic, std::string_view fixable)
      : scenario_(scenario),
        subject_(subject),
        topic_(topic),
        form_(static_cast<ExerciseForm>(scenario.choice("form"))),
        slots_(scenario.declares("hash") && scenario.applies("hash") ? slotsOfFixedHash(scenario)
                                                                     : std::nullopt),
        mostTries_((slots_ ? 2 : 1) * limits::exerciseTries),
        random_(newStream()),
        recipe_(newRecipe()) {
    for (const std::string_view field : splitList(fixable)) {
      if (!scenario.has(field)) continue;
      if (scenario.applies(field)) {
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
    return static_cast<double>(tries_) / static_cast<double>(mostTries_);
  }

  [[nodiscard]] JsonObject result() const override {
    JsonObject fields;
    for (const Source& source : recipe_->fields) fields.add(source.field, source.text);
    JsonArray fixable;
    for (const Field& field : topic_.fixable) {
      if (scenario_.applies(field.name)) fixable.push(field.name);
    }
    JsonObject result{{"topic", topic_.name},
                      {"view", subject_.name},
                      {"form", scenario_.chosen("form")},
                      {"difficulty", scenario_.chosen("difficulty")},
                      {"seed", std::to_string(scenario_.seed())},
                      {"point", recipe_->points.front()},
                      {"points", recipe_->points},
                      {"fixable", fixable},
                      {"scenario", fields}};
    if (form_ != ExerciseForm::Steps && form_ != ExerciseForm::Understanding)
      result.add("pieces", recipe_->pieces());
    if (solved_) return result.add("questions", posed(solved_->questions)).add("solution", solved_->solution);
    const auto& run = dynamic_cast<const QuizJob&>(*run_);
    JsonObject solution = run.report();
    for (const Notice& warning : drawn_.warnings()) scenario_.warn(forLecturer(warning));
    askAboutSpareSlots();
    return result.add("questions", posed(run.questions())).add("solution", solution.addAll(drawn_.remarks()));
  }

 private:
  // The questions of this form, given those about the steps.
  [[nodiscard]] JsonArray posed(const JsonArray& steps) const {
    if (form_ == ExerciseForm::Steps) return steps;
    if (form_ != ExerciseForm::Understanding) return {};
    Random random = random_;
    const std::vector<Question> questions = recipe_->understanding(random);
    const std::size_t count = std::min(questions.size(), easyInsights + scenario_.choice("difficulty"));
    Quiz quiz;
    for (const Question& question : std::span(questions).first(count)) quiz.add(question);
    return quiz.toJson();
  }

  // With only the fixes that change what a lecturer can fix.
  [[nodiscard]] Notice forLecturer(Notice warning) const {
    const auto isBeyond = [&](const Source& field) {
      if (!scenario_.declares(field.field) || !scenario_.applies(field.field)) return true;
      return field.field == "size" && std::stoll(field.text) > limits::exerciseSlots;
    };
    std::erase_if(warning.fixes, [&](const Fix& fix) {
      return std::any_of(fix.fields.begin(), fix.fields.end(), isBeyond);
    });
    return warning;
  }

  void askAboutSpareSlots() const {
    if (!slots_ || scenario_.has("size") || !drawn_.has("size")) return;
    const auto size = static_cast<std::uint64_t>(drawn_.integer("size"));
    Scenario unheard;
    if (slots_->end() < size)
      checkFit(scenario_, HashFunction::read(scenario_.source("hash"), unheard),
               {size, limits::exerciseSlots});
  }

  [[nodiscard]] Random newStream() const {
    return Random::stream(Random::stream(scenario_.seed(), purpose).next(),
                          3 * streamOf(topic_) + scenario_.choice("difficulty"));
  }

  [[nodiscard]] std::unique_ptr<Recipe> newRecipe() const {
    return topic_.recipe(
        {subject_.name, subject_.fields, scenario_.choice("difficulty"), scenario_, slots_, form_});
  }

  void draw() {
    if (tries_ == mostTries_) giveUp();
    if (tries_++ == limits::exerciseTries) {
      // The function's own slots cannot show the points, but the topic's usual ones may.
      slots_.reset();
      random_ = newStream();
      recipe_ = newRecipe();
    }
    const std::vector<std::string_view> shown = recipe_->draw(random_);
    std::size_t met = 0;
    while (met < recipe_->points.size() && isAmong(shown, recipe_->points[met])) ++met;
    mostMet_ = std::max(mostMet_, met);
    isDrawn_ = met == recipe_->points.size();
    if (isDrawn_) solved_ = recipe_->solve();
    if (!isDrawn_ || solved_) return;
    drawn_ = recipe_->scenario();
    drawn_.set({"mode", "practice"});
    run_ = subject_.start(drawn_);
  }

  // Names the first point that no try had together with those before it.
  [[noreturn]] void giveUp() const {
    fail(fixed_.empty() ? "topic" : fixed_.front(), "error.exercise.unmet",
         {{"point", recipe_->points[mostMet_]},
          {"fixed", fixed_.empty() ? "topic" : join(fixed_, ", ")},
          {"tries", limits::exerciseTries}});
  }

  Scenario& scenario_;
  const Subject& subject_;
  const Topic& topic_;
  ExerciseForm form_;
  std::optional<SlotRange> slots_;
  std::size_t mostTries_;
  Random random_;
  std::unique_ptr<Recipe> recipe_;
  std::vector<std::string> fixed_;
  std::size_t tries_ = 0;
  std::size_t mostMet_ = 0;
  bool isDrawn_ = false;
  std::optional<Recipe::Solved> solved_;
  Scenario drawn_;
  std::unique_ptr<Job> run_;
};

// In the order of their streams, so that the default and the list in an error stay as they are.
Field topicField(const std::vector<Subject>& taught) {
  std::vector<const Topic*> topics;
  for (const Subject& subject : taught) {
    for (const Topic& topic : subject.topics) {
      const auto isLater = [&](const Topic* other) { return streamOf(*other) > streamOf(topic); };
      topics.insert(std::find_if(topics.begin(), topics.end(), isLater), &topic);
    }
  }
  std::string names;
  for (const Topic* topic : topics) names.append(topic->name).append(" ");
  return Field::choice("topic", names);
}

// Adds a declaration of the field for each topic that lets a lecturer fix it.
void addFixable(std::string_view name, const Topic& topic, std::vector<Field>& fields) {
  for (Field field : topic.fixable) {
    if (field.name != name) continue;
    // What is not fixed is up to the recipe.
    if (field.kind != Field::Kind::Choice) field.fallback.clear();
    field.conditions.insert(field.conditions.begin(), {"topic", std::string(topic.name)});
    fields.push_back(std::move(field));
  }
}

void checkForm(const Scenario& scenario, const Topic& topic) {
  const std::string form = scenario.chosen("form");
  if (isListed(form, topic.forms)) return;
  Fixes fixes;
  for (const std::string_view other : splitList(topic.forms))
    fixes.push_back({"fix.exercise-form", {{"form", other}}, {{"form", std::string(other)}}});
  fail({"form", "error.exercise.no-form", {{"form", form}}}, fixes);
}

}  // namespace

Subject exerciseSubject(const std::vector<Subject>& taught) {
  std::vector<Field> fields{topicField(taught),
                            Field::choice("difficulty", "easy medium hard").spelledAlso("1 2 3"),
                            Field::choice("form", "steps table order understanding")};
  std::string fixable;
  JsonArray topics;
  for (const Subject& subject : taught) {
    std::string seen;
    for (const Field& field : subject.fields) {
      if (isListed(field.name, seen)) continue;
      seen.append(field.name).append(" ");
      const std::size_t before = fields.size();
      for (const Topic& topic : subject.topics) addFixable(field.name, topic, fields);
      if (fields.size() > before && !isListed(field.name, fixable)) fixable.append(field.name).append(" ");
    }
    for (const Topic& topic : subject.topics) {
      JsonArray names;
      for (const Field& field : topic.fixable) names.push(field.name);
      topics.push(JsonObject{{"name", topic.name},
                             {"view", subject.name},
                             {"fixable", names},
                             {"forms", splitList(topic.forms)}});
    }
  }
  const auto start = [taught, fixable](Scenario& scenario) {
    const std::string name = scenario.chosen("topic");
    std::unique_ptr<Job> job;
    for (const Subject& subject : taught) {
      for (const Topic& topic : subject.topics) {
        if (topic.name != name) continue;
        checkForm(scenario, topic);
        job = std::make_unique<ExerciseJob>(scenario, subject, topic, fixable);
      }
    }
    return job;
  };
  const auto suggest = [taught](const Scenario& scenario, const Notice& notice) {
    for (const Subject& subject : taught) {
      const auto isChosen = [&](const Topic& topic) { return topic.name == scenario.chosen("topic"); };
      if (notice.field != "topic" && subject.suggest &&
          std::any_of(subject.topics.begin(), subject.topics.end(), isChosen))
        return subject.suggest(scenario, notice);
    }
    return Fixes();
  };
  return {.name = "exercise",
          .fields = fields,
          .start = start,
          .catalog = {{"topics", topics}},
          .suggest = suggest};
}

}  // namespace hashlab
