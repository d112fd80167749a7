#include "subjects/subject.hpp"
#include "support.hpp"

namespace hashlab {

Subject exerciseSubject(const std::vector<Subject>& taught);

namespace {

// Its scenario is the first number that it draws.
class DiceRecipe final : public Recipe {
 public:
  explicit DiceRecipe(const Wishes& wishes) : Recipe(wishes) { points = {"luck"}; }

  std::vector<std::string_view> draw(Random& random) override {
    set("throw", std::to_string(random.next()));
    take("colour");
    return points;
  }
  [[nodiscard]] std::optional<Solved> solve() const override { return Solved{}; }
};

Subject exercisesOn(const std::vector<std::string_view>& topics) {
  Subject dice{"dice", {Field::choice("colour", "red blue"), Field::text("throw")}, nullptr};
  for (const std::string_view name : topics) {
    dice.topics.push_back(
        {name, pickFields(dice.fields, name == "plain" ? "" : "colour"), makeRecipe<DiceRecipe>});
  }
  return exerciseSubject({dice});
}

std::string drawnBy(const Subject& exercises, Scenario scenario) {
  scenario.declare(exercises.fields);
  const std::unique_ptr<Job> job = exercises.start(scenario);
  REQUIRE(job->advance());
  return Json(job->result().addAll(scenario.remarks())).text();
}

TEST_CASE("topics: a new topic has a stream of its own, which other topics leave alone") {
  const auto thrown = [](const Subject& exercises, const char* topic) {
    const std::string result = drawnBy(exercises, {{"topic", topic}});
    const std::size_t start = result.find("\"throw\"");
    return result.substr(start, result.find('}', start) - start);
  };
  const Subject both = exercisesOn({"plain", "painted"});
  CHECK(thrown(both, "painted") == thrown(exercisesOn({"painted"}), "painted"));
  CHECK(thrown(both, "painted") != thrown(both, "plain"));
}

TEST_CASE("topics: a subject's own declarations say what a lecturer can fix") {
  const Subject exercises = exercisesOn({"plain", "painted"});
  CHECK(Json(exercises.catalog).text() ==
        R"({"topics":[{"name":"plain","view":"dice","fixable":[],"forms":["steps"]},)"
        R"({"name":"painted","view":"dice","fixable":["colour"],"forms":["steps"]}]})");
  const std::string painted = drawnBy(exercises, {{"topic", "painted"}, {"colour", "Blue"}});
  CHECK(painted.starts_with(R"({"topic":"painted","view":"dice",)"));
  CHECK(painted.find(R"("colour":"blue"},"readAs":{},"warnings":[])") != std::string::npos);
  CHECK(drawnBy(exercises, {{"topic", "plain"}, {"colour", "blue"}}).find("warning.exercise.unused") !=
        std::string::npos);
}

}  // namespace
}  // namespace hashlab
