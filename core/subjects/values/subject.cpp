// Works out a lesson's formulas on the result of a run, and grades a reader's answer.
#include "subjects/subject.hpp"

#include "base/effort.hpp"
#include "base/text.hpp"
#include "subjects/values/evaluation.hpp"
#include "subjects/values/limits.hpp"
#include "subjects/values/reading.hpp"
#include "subjects/values/reply.hpp"
#include "subjects/values/showing.hpp"

namespace hashlab {
namespace lesson {
namespace {

Json shownError(std::string_view code, const JsonObject& args = {}) {
  return JsonObject{{"kind", "error"}, {"code", code}, {"args", args}};
}

Json shownFault(Fault fault) {
  if (fault == Fault::DivisionByZero) return shownError("error.value.division-by-zero");
  if (fault == Fault::TooLarge || fault == Fault::Imprecise) return shownError("error.value.too-large");
  return shownError("error.value.undefined");
}

class ValuesJob final : public Job {
 public:
  explicit ValuesJob(const Scenario& scenario)
      : scenario_(scenario),
        facts_(readFacts(scenario.source("facts"))),
        text_(scenario.source("formulas").text),
        formulas_(linesOf(text_)),
        reply_(scenario.source("given").text),
        awaitsGrade_(scenario.has("answer")) {
    if (formulas_.size() > limits::lessonFormulas) {
      fail("formulas", "error.value.too-many", {{"limit", limits::lessonFormulas}});
    }
  }

  // One formula a slice, so that each has the whole bound on work to itself.
  bool advance() override {
    if (awaitsGrade_) {
      const Json answer = nextValue();
      graded_ = {{"grade", grade_}, {"answer", answer}};
      awaitsGrade_ = false;
    } else if (values_.size() < formulas_.size()) {
      values_.push(nextValue());
    }
    effort_ += effort::spent();
    return values_.size() == formulas_.size();
  }

  [[nodiscard]] double progress() const override {
    return formulas_.empty() ? 1
                             : static_cast<double>(values_.size()) / static_cast<double>(formulas_.size());
  }

  [[nodiscard]] JsonObject result() const override { return JsonObject{{"values", values_}}.addAll(graded_); }

 private:
  [[nodiscard]] Datum workOut(std::string_view formula) const {
    const Scope outer{facts_};
    const Datum given = Datum::ofObject({"given"}, {reply_.value()});
    return evaluate(formula, scenario_.has("given") ? Scope{given, &outer} : outer);
  }

  Json gradeReply() {
    const Datum answer = workOut(scenario_.source("answer").text);
    const Datum within = workOut(scenario_.source("within").text);
    if (!within.isNumeric()) within.failAsNo("number");
    Json shown = show(answer);
    grade_ = reply_.grade(answer, within);
    return shown;
  }

  Json nextValue() {
    try {
      if (effort_ > limits::lessonEffort) throw effort::Exhausted();
      return awaitsGrade_ ? gradeReply() : show(workOut(formulas_[values_.size()]));
    } catch (const InputError& error) {
      return shownError(error.notice().code, error.notice().args);
    } catch (const ArithmeticError& error) {
      return shownFault(error.fault());
    } catch (const effort::Exhausted&) {
      return shownError("error.value.too-much-work");
    }
  }

  const Scenario& scenario_;
  Datum facts_;
  std::string text_;
  std::vector<std::string_view> formulas_;
  Reply reply_;
  bool awaitsGrade_;
  std::string_view grade_ = "wrong";
  JsonObject graded_;
  JsonArray values_;
  std::uint64_t effort_ = 0;
};

}  // namespace
}  // namespace lesson

Subject valuesSubject() {
  std::vector<Field> fields{Field::text("facts", "{}"), Field::text("within", "0")};
  for (const char* name : {"formulas", "given", "answer"}) fields.push_back(Field::text(name));
  return {.name = "values", .fields = fields, .start = startJob<lesson::ValuesJob>, .isListed = false};
}

}  // namespace hashlab
