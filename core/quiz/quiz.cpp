#include "quiz/quiz.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"

namespace hashlab {
namespace {

bool addNew(std::vector<std::string>& list, std::string_view item) {
  if (std::find(list.begin(), list.end(), item) != list.end()) return false;
  list.emplace_back(item);
  return true;
}

}  // namespace

Question::Question(std::size_t step, std::string_view ask, std::string_view kind, std::string answer,
                   const JsonObject& facts)
    : step_(step),
      head_{{"step", step}, {"ask", ask}, {"kind", kind}},
      facts_(facts),
      hint_(ask),
      answers_{std::move(answer)},
      explained_(answers_) {}

Question& Question::offer(std::string_view choice) {
  addNew(choices_, choice);
  return *this;
}

Question& Question::alsoAccept(std::string_view answer) {
  addNew(answers_, answer);
  addNew(explained_, answer);
  return *this;
}

Question& Question::explain(std::string_view answer, std::string_view reason, const JsonObject& facts) {
  if (addNew(explained_, answer)) {
    mistakes_.push(JsonObject{{"answer", answer}, {"reason", reason}, {"facts", facts}});
  }
  return *this;
}

Question& Question::explain(std::int64_t answer, std::string_view reason, const JsonObject& facts) {
  return explain(std::to_string(answer), reason, facts);
}

Question& Question::hint(std::string_view name, const JsonObject& facts) {
  hint_ = name;
  facts_.addAll(facts);
  return *this;
}

Question& Question::because(std::string_view reason, const JsonObject& facts) {
  working_.push(JsonObject{{"reason", reason}, {"facts", facts}});
  return *this;
}

Question& Question::afterPause(bool pauses) {
  pauses_ = pauses;
  return *this;
}

JsonObject Question::toJson() const {
  return JsonObject(head_).addAll({{"facts", facts_},
                                   {"choices", choices_},
                                   {"answers", answers_},
                                   {"hint", hint_},
                                   {"mistakes", mistakes_},
                                   {"working", working_},
                                   {"pause", pauses_}});
}

Question yesOrNo(std::size_t step, std::string_view ask, bool isYes, std::string_view reason,
                 const JsonObject& facts) {
  Question question(step, ask, "choice", isYes ? "yes" : "no", facts);
  question.offer("yes").offer("no").explain(isYes ? "no" : "yes", reason).because(reason);
  return question;
}

std::string abridged(std::vector<std::string> items, std::string_view separator) {
  constexpr std::ptrdiff_t atEachEnd = 4;
  if (std::ssize(items) > 2 * atEachEnd + 1) {
    items.erase(items.begin() + atEachEnd + 1, items.end() - atEachEnd);
    items[atEachEnd] = "…";
  }
  return join(items, separator);
}

bool Quiz::isFull() const { return asked_.size() >= limits::questions; }

void Quiz::beginOperation(std::size_t index) {
  operation_ = index;
  inOperation_ = 0;
}

void Quiz::add(const Question& question) {
  if (isFull() || (operation_ && ++inOperation_ > limits::operationQuestions)) return;
  auto place = asked_.end();
  while (place != asked_.begin() && (place - 1)->step > question.step()) --place;
  asked_.insert(place, {question.step(), question.toJson().add("op", operation_)});
}

JsonArray Quiz::toJson() const {
  JsonArray questions;
  for (const Asked& asked : asked_) questions.push(asked.json);
  return questions;
}

QuizJob::QuizJob(Scenario& scenario) : asker_(scenario), isPractice_(scenario.choice("mode") == 1) {}

JsonObject QuizJob::result() const {
  JsonObject result = report();
  if (quiz_.isFull()) asker_.warn("mode", "warning.practice.many", {{"limit", limits::questions}});
  return isPractice_ ? result.add("questions", questions()) : result;
}

}  // namespace hashlab
