#pragma once

#include <string>
#include <vector>

#include "base/job.hpp"
#include "base/scenario.hpp"

namespace hashlab {

// The answer that no slot or key is right.
constexpr std::string_view noAnswer = "(none)";

// A question as facts. `ask`, `hint` and each reason name sentences, which `facts` fill in.
class Question {
 public:
  // It is asked when `step` steps of the trace have been shown.
  Question(std::size_t step, std::string_view ask, std::string_view kind, std::string answer,
           const JsonObject& facts);

  // What may be chosen. For a slot or a number, these come on top of the numbers.
  Question& offer(std::string_view choice);
  Question& alsoAccept(std::string_view answer);
  // Passed over if that answer is right, or has a reason already: so the likeliest mistake comes first.
  Question& explain(std::string_view answer, std::string_view reason, const JsonObject& facts = {});
  Question& explain(std::int64_t answer, std::string_view reason, const JsonObject& facts = {});
  // In place of the hint that is named like the question.
  Question& hint(std::string_view name, const JsonObject& facts = {});
  // The next sentence of the working, which comes with the answer when that is told.
  Question& because(std::string_view reason, const JsonObject& facts = {});
  // It opens a new matter, so the step before it is first shown with its sentence. Before any other question,
  // that sentence would give the answer away.
  Question& afterPause(bool pauses = true);

  [[nodiscard]] std::size_t step() const { return step_; }
  [[nodiscard]] JsonObject toJson() const;

 private:
  std::size_t step_;
  JsonObject head_;
  JsonObject facts_;
  std::string hint_;
  std::vector<std::string> choices_;
  std::vector<std::string> answers_;
  std::vector<std::string> explained_;
  JsonArray mistakes_;
  JsonArray working_;
  bool pauses_ = false;
};

Question yesOrNo(std::size_t step, std::string_view ask, bool isYes, std::string_view reason,
                 const JsonObject& facts);

// A list for a sentence. A long one loses its middle to "…".
std::string abridged(std::vector<std::string> items, std::string_view separator = ", ");

// The questions about one run. They may be added out of order, since most are known only in hindsight.
class Quiz {
 public:
  [[nodiscard]] bool isFull() const;
  // Further questions are about this operation.
  void beginOperation(std::size_t index);
  // Passed over beyond the limits.
  void add(const Question& question);
  [[nodiscard]] JsonArray toJson() const;

 private:
  struct Asked {
    std::size_t step;
    Json json;
  };
  std::vector<Asked> asked_;
  std::optional<std::size_t> operation_;
  std::size_t inOperation_ = 0;
};

// The job of a view that takes the field `mode`.
class QuizJob : public Job {
 public:
  static Field modeField() { return Field::choice("mode", "watch practice"); }
  // The result without the questions.
  [[nodiscard]] virtual JsonObject report() const = 0;
  [[nodiscard]] JsonObject result() const final;
  [[nodiscard]] JsonArray questions() const { return quiz_.toJson(); }

 protected:
  explicit QuizJob(Scenario& scenario);
  [[nodiscard]] bool isPractice() const { return isPractice_; }
  // Null unless the mode is `practice`.
  Quiz* quiz() { return isPractice_ ? &quiz_ : nullptr; }

 private:
  Scenario& asker_;
  bool isPractice_;
  Quiz quiz_;
};

}  // namespace hashlab
