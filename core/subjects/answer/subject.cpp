// Grades one answer for the page, which hands back the question's lists with an item on each line.
#include "subjects/subject.hpp"

#include "base/text.hpp"
#include "quiz/grading.hpp"

namespace hashlab {
namespace {

class AnswerJob final : public Job {
 public:
  explicit AnswerJob(const Scenario& scenario) : scenario_(scenario) {}

  bool advance() override { return true; }
  [[nodiscard]] double progress() const override { return 1; }

  [[nodiscard]] JsonObject result() const override {
    const auto text = [&](std::string_view field) { return scenario_.source(field).text; };
    const std::string kind = text("kind");
    const std::string choices = text("choices");
    const std::string answers = text("answers");
    const std::string mistakes = text("mistakes");
    const AnswerKey key{kind, linesOf(choices), linesOf(answers), linesOf(mistakes)};
    const std::optional<std::string> given =
        scenario_.has("picked") ? key.pick(text("picked")) : key.read(text("typed"), text("table"));
    return {{"given", given},
            {"right", given && key.isRight(*given)},
            {"mistake", given ? key.mistakeOf(*given) : std::nullopt}};
  }

 private:
  const Scenario& scenario_;
};

}  // namespace

Subject answerSubject() {
  std::vector<Field> fields;
  for (const char* name : {"kind", "choices", "answers", "mistakes", "picked", "typed", "table"}) {
    fields.push_back(Field::text(name));
  }
  return {.name = "answer", .fields = fields, .start = startJob<AnswerJob>, .isListed = false};
}

}  // namespace hashlab
