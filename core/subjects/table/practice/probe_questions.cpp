// The questions about tables with one key per slot.
#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "subjects/table/practice/questions.hpp"

namespace hashlab {

// Empty where the formula is undefined, as it may be at a try that the run never made.
std::optional<Number> TableQuestions::valueOfTry(KeyId key, std::uint32_t attempt, Slot home) const {
  const TableFormulas& formulas = hashes().formulas();
  if (!formulas.probe || (!formulas.offsets.empty() && attempt >= hashes().tries())) return std::nullopt;
  try {
    return hashes().probeValue(key, attempt, home);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void TableQuestions::explainTry(Question& question, KeyId key, std::uint32_t attempt, Slot home,
                                std::string_view reason) const {
  if (const auto value = valueOfTry(key, attempt, home)) {
    question.explain(nameOf(hashes().positionOf(*value)), reason);
  }
}

void TableQuestions::askOfSlots(const Event& event) {
  const bool hasPath = hashes().formulas().probe || dictionary_.strategy().linksSlots;
  if (!hasPath || askOfDeletion(event) || now_.isMending) return;
  if (isAny(event, "other tombstone empty match richer")) askOfProbe(event);
  if (now_.probes.empty()) return;
  if (isAny(event, "chain-end")) askStop(now_.probes.back(), position() - 1, "no-link");
  if (isAny(event, "can-move cannot-move")) askAside(event);
  if (isAny(event, "place reuse append step-aside")) askLanding(event);
}

void TableQuestions::askOfProbe(const Event& event) {
  const bool isFirst = now_.probes.empty();
  if (!isFirst) askNext(event);
  now_.probes.push_back(event);
  const Table& table = dictionary_.table();
  if (!isInsert()) {
    if (isAny(event, "richer")) askStop(event, position(), "richer");
    if (isAny(event, "empty") && !isFirst) askStop(event, position(), "past-empty");
    return;
  }
  const std::optional<std::uint32_t> theirs = table.cell(event.slot).distance;
  if (!theirs || isFirst || isAny(event, "match") || table.keyCount() == table.slotCount()) return;
  const std::string& key = keys_[event.key].text;
  const std::string& resident = keys_[event.other].text;
  const bool robs = isAny(event, "richer");
  const char* reason = theirs == event.index ? "tie" : "distances";
  quiz_.add(Question(position(), "keeps", "choice", robs ? key : resident,
                     {{"key", key},
                      {"other", resident},
                      {"slot", numberOf(event.slot)},
                      {"own", event.index},
                      {"theirs", theirs}})
                .offer(key)
                .offer(resident)
                .explain(robs ? resident : key, reason)
                .because(reason));
}

void TableQuestions::askNext(const Event& event) {
  const Event& last = now_.probes.back();
  const Slot size = dictionary_.size();
  const Slot home = hashes().home(event.key);
  const std::uint32_t attempt = event.index.value_or(0);
  const std::optional<Number> value = valueOfTry(event.key, attempt, home);
  Question question = slotQuestion(position() - 1, "next", event.key, event.slot,
                                   {{"last", numberOf(last.slot)}, {"home", numberOf(home)}, {"i", attempt}});
  question.offer(noAnswer);
  if (isAny(last, "tombstone"))
    question.explain(noAnswer, "tombstone").explain(numberOf(last.slot), "tombstone");
  if (value) {
    const Number stepped = Number(last.slot) + *value - valueOfTry(event.key, attempt - 1, home).value_or(0);
    const bool wraps = stepped < 0 || !(stepped < Number(size));
    if (wraps) question.explain(noAnswer, "table-end").explain((stepped + numberOf(0)).toString(), "no-wrap");
    if (last.slot == size - 1 && event.slot == 0) question.explain(numberOf(size), "no-wrap");
    question.explain(value->toString(), "no-wrap");
    const PathShape shape = hashes().pathShape();
    if (shape == PathShape::ByHome) explainTry(question, event.key, attempt, last.slot, "from-last");
    if (isAny(event, "other tombstone")) explainTry(question, event.key, attempt + 1, home, "skipped");
    if (shape == PathShape::ByKey) explainTry(question, event.key, attempt, last.slot, "from-last");
    const TableFormulas& formulas = hashes().formulas();
    if (formulas.hash2)
      question.explain(formulas.hash2->value(keys_[event.key], size).toString(), "step-as-slot");
    const bool goesDown = stepped < Number(last.slot);
    if (shape != PathShape::Linear || goesDown)
      question.explain(numberOf((last.slot + 1) % size), "neighbour");
    const bool hasList = !formulas.offsets.empty();
    const std::vector<std::string> lines = hashes().probeLines(event.key, attempt);
    question.hint("try", {{"formula", hasList ? "h + " + formulas.offsets[attempt].toString()
                                              : formulas.probe->reading()},
                          {"working", lines[0]}});
    workWrap(question.because("tried", {{"working", join(lines, " = ")}}), *value);
  } else {
    question.explain(numberOf((last.slot + 1) % size), "by-link").hint("link");
    question.because("linked", {{"to", numberOf(event.slot)}});
  }
  if (last.other != noKey) question.explain(noAnswer, "not-yet");
  quiz_.add(question);
}

// The same question as for a next slot, where there is none.
void TableQuestions::askStop(const Event& last, std::size_t step, std::string_view reason) {
  Question question = slotQuestion(step, "next", last.key, noSlot, {{"last", numberOf(last.slot)}});
  question.offer(noAnswer).hint("stop").because(reason);
  if (last.index) explainTry(question, last.key, *last.index + 1, hashes().home(last.key), reason);
  quiz_.add(question.explain(numberOf((last.slot + 1) % dictionary_.size()), reason));
}

// Asked only where there is something to decide.
void TableQuestions::askLanding(const Event& event) {
  const bool stepsAside = isAny(event, "step-aside");
  const bool isAppended = isAny(event, "append");
  const Event& last = now_.probes.back();
  std::vector<std::string> path;
  for (const Event& probe : now_.probes) path.push_back(nameOf(probe.slot));
  Question question = slotQuestion(position() - 1, "land", event.key, stepsAside ? now_.tested : event.slot,
                                   {{"path", abridged(path, " → ")}});
  bool isOpen = isAppended || now_.tested != noSlot;
  if (now_.tested != noSlot) {
    question.hint("brent").explain(numberOf(now_.tested), "cannot-move");
    if (stepsAside)
      question.explain(numberOf(last.slot), "can-move").explain(numberOf(event.slot), "can-move");
  }
  for (const Event& probe : now_.probes) {
    if (!isAny(probe, "tombstone")) continue;
    isOpen = true;
    if (!stepsAside)
      question.explain(numberOf(probe.slot), isAny(event, "reuse") ? "first-tombstone" : "never-reused");
  }
  if (isAny(event, "reuse") && isAny(last, "empty")) question.explain(numberOf(last.slot), "first-tombstone");
  if (isAppended) {
    const Slot size = dictionary_.size();
    Slot free = (last.slot + 1) % size;
    while (free != event.slot && !dictionary_.table().cell(free).keys.empty()) free = (free + 1) % size;
    question.hint("highest").explain(numberOf(free), "highest-free");
  }
  if (!isOpen) return;
  workLanding(question, event);
  quiz_.add(question);
}

void TableQuestions::workLanding(Question& question, const Event& event) const {
  const JsonObject to{{"to", numberOf(event.slot)}};
  if (isAny(event, "step-aside")) {
    const JsonObject resident{{"other", keys_[event.other].text}, {"slot", numberOf(now_.tested)}};
    question.because("steps-aside", JsonObject(to).addAll(resident));
    return;
  }
  if (now_.tested != noSlot) question.because("none-aside");
  const auto isTombstone = [](const Event& probe) { return isAny(probe, "tombstone"); };
  if (isAny(event, "place") && std::any_of(now_.probes.begin(), now_.probes.end(), isTombstone))
    question.because("never-reused");
  question.because(isAny(event, "append") ? "highest" : isAny(event, "reuse") ? "reuses" : "first-empty", to);
}

void TableQuestions::askAside(const Event& event) {
  for (const Event& probe : now_.probes) {
    if (probe.other == event.other) now_.tested = probe.slot;
  }
  Question question = slotQuestion(position() - 1, "aside", event.key, event.slot,
                                   {{"other", keys_[event.other].text}, {"slot", numberOf(now_.tested)}});
  explainTry(question, event.key, 1, now_.tested, "own-step");
  if (hashes().formulas().hash2) hintAtHash(question, event.other, true);
  quiz_.add(question.because("aside", {{"to", numberOf(event.slot)}}));
}

// True if the step removes a key, or closes the gap that it left.
bool TableQuestions::askOfDeletion(const Event& event) {
  const std::size_t before = position() - 1;
  if (isAny(event, "bury remove")) {
    now_.gap = event.slot;
    if (std::exchange(hasAskedWhatIsLeft_, true)) return true;
    const bool buries = isAny(event, "bury");
    const char* unmarked =
        dictionary_.setup().conventions.deletion == Deletion::Empty ? "only-empties" : "no-tombstones";
    const char* reason = buries ? "needs-tombstone" : unmarked;
    quiz_.add(Question(before, "leaves", "choice", buries ? "tombstone" : "empty",
                       {{"key", keys_[event.key].text}, {"slot", numberOf(event.slot)}})
                  .offer("tombstone")
                  .offer("empty")
                  .explain(buries ? "empty" : "tombstone", reason)
                  .because(reason));
  } else if (isAny(event, "shift at-home")) {
    const bool shifts = isAny(event, "shift");
    const std::string& key = keys_[shifts ? event.key : event.other].text;
    quiz_.add(Question(before, "shifts", "key", shifts ? key : std::string(noAnswer),
                       {{"slot", numberOf(now_.gap)}, {"other", key}})
                  .offer(key)
                  .offer(noAnswer)
                  .explain(key, "at-home")
                  .explain(noAnswer, "not-at-home")
                  .because(shifts ? "not-at-home" : "at-home"));
    now_.gap = hashes().after(event.slot);
  } else if (isAny(event, "lift purge mended")) {
    now_.isMending = !isAny(event, "mended");
    now_.liftedFrom = event.slot;
    now_.afterLift = position();
  } else if (isAny(event, "stay refile relink")) {
    const Slot home = hashes().home(event.key);
    Question question =
        slotQuestion(now_.afterLift, "refile", event.key, event.slot, {{"home", numberOf(home)}});
    hintAtHash(question, event.key, false);
    workPath(question, event.key, event.slot);
    question.explain(numberOf(now_.liftedFrom), "nearer-home").explain(numberOf(home), "home-taken");
    if (isAny(event, "stay")) question.explain(numberOf(now_.gap), "gap-off-path");
    if (isAny(event, "refile")) now_.gap = now_.liftedFrom;
    quiz_.add(question);
  } else {
    return false;
  }
  return true;
}

}  // namespace hashlab
