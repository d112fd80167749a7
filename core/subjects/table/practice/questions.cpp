#include "subjects/table/practice/questions.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace hashlab {
namespace {

constexpr std::size_t mostChainChoices = 12;
constexpr Slot evictionChoicesPerTable = 11;

}  // namespace

void TableQuestions::beginOperation(std::size_t index, const Operation& operation) {
  quiz_.beginOperation(index);
  now_ = {operation, position()};
}

// A wrong answer can need a value that the run never worked out. If there is none, that costs only the
// question.
void TableQuestions::stepped(const Event& event) {
  try {
    ask(event);
  } catch (const InputError&) {
    return;
  } catch (const ArithmeticError&) {
    return;
  }
}

void TableQuestions::ask(const Event& event) {
  if (quiz_.isFull() || askOfResizing(event)) return;
  if (isAny(event, "hash outside")) {
    now_.probes.clear();
    if (now_.beforeHash) return;
    now_.beforeHash = position() - 1;
    if (!isPair()) askHome(event);
  } else if (isPair()) {
    askOfPair(event);
  } else if (dictionary_.strategy().hasSecondSlot()) {
    askOfSwap(event);
  } else if (dictionary_.strategy().isChained()) {
    askOfChain(event);
  } else {
    askOfSlots(event);
  }
}

std::string TableQuestions::nameOf(Slot slot) const {
  if (slot == noSlot) return std::string(noAnswer);
  const Slot size = dictionary_.size();
  const std::string number = std::to_string(numberOf(slot % size));
  return isPair() ? (slot < size ? "T1[" : "T2[") + number + ']' : number;
}

Question TableQuestions::slotQuestion(std::size_t step, std::string_view ask, KeyId key, Slot answer,
                                      const JsonObject& facts) const {
  const Slot size = dictionary_.size();
  return {step, ask, isPair() ? "table-slot" : "slot", nameOf(answer),
          JsonObject{
              {"key", keys_[key].text}, {"size", size}, {"first", numberOf(0)}, {"top", numberOf(size - 1)}}
              .addAll(facts)};
}

// The hint is the formula with its numbers put in, unless that is the answer already. The working has the
// rest.
void TableQuestions::hintAtHash(Question& question, KeyId key, bool isSecond) const {
  const TableFormulas& formulas = hashes().formulas();
  const HashFunction& function = isSecond ? *formulas.hash2 : formulas.hash;
  const auto lines = function.working(keys_[key], dictionary_.size());
  const char* name = isSecond ? "h₂" : dictionary_.strategy().hasSecondSlot() ? "h₁" : "h";
  question.hint(lines.size() > 1 ? "working" : "value",
                {{"function", name}, {"of", keys_[key].text}, {"working", lines[0]}});
  question.because("hashed", {{"working", join(lines, " = ")}});
  const bool isStep = isSecond && formulas.probe;
  if (dictionary_.strategy().hashes && !isStep)
    workWrap(question, function.value(keys_[key], dictionary_.size()));
}

// For a value that only stands for a slot.
void TableQuestions::workWrap(Question& question, const Number& value) const {
  const Slot number = numberOf(hashes().positionOf(value));
  if (value != Number(number)) question.because("wrapped", {{"to", number}});
}

// The way from a key's home to where an insert has put it.
void TableQuestions::workPath(Question& question, KeyId key, Slot end) const {
  if (end == hashes().home(key)) return;
  std::vector<std::string> slots;
  for (std::uint32_t attempt = 0; attempt < hashes().tries(); ++attempt) {
    const std::optional<Number> value = valueOfTry(key, attempt, hashes().home(key));
    if (!value) break;
    slots.push_back(nameOf(hashes().positionOf(*value)));
    if (hashes().positionOf(*value) != end) continue;
    question.because("path", {{"path", abridged(slots, " → ")}});
    return;
  }
  question.because("not-home");
}

void TableQuestions::explainHash(Question& question, KeyId key) const {
  const HashFunction& hash = hashes().formulas().hash;
  const Slot size = dictionary_.size();
  const Number& code = keys_[key].code;
  const Slot home = hashes().home(key);
  if (!hashes().fits(key)) question.explain(hash.value(keys_[key], size).toString(), "no-wrap");
  if (oldSize_ != 0 && hash.usesSize() && hash.formula()) {
    question.explain(hash.value(keys_[key], oldSize_).toString(), "old-size", {{"old", oldSize_}});
  }
  // The working ends in a line such as "22 mod 17", if the last thing done is to take a remainder.
  const std::vector<std::string> lines = hash.working(keys_[key], size);
  const auto words = splitList(lines[lines.size() > 1 ? lines.size() - 2 : 0]);
  if (words.size() == 3 && words[1] == "mod" && words[2] == std::to_string(size) && numberOf(0) == 0) {
    const std::size_t digits = std::min(words[0].find_first_of("0123456789"), words[0].size());
    const bool isNegative = digits > 0;
    const auto value = Number::fromDigits(words[0].substr(digits, words[0].find(')') - digits), 10);
    if (value && isNegative && home > 0) {
      question.explain(std::int64_t{home} - size, "negative").explain(size - home, "sign-dropped");
    } else if (value && !isNegative) {
      question.explain(value->toString(), "no-wrap");
      question.explain((*value / size).floor().toString(), "quotient", {{"value", value->toString()}});
    }
  }
  if (!keys_[key].isWord) question.explain(code.residue(size), "plain-mod");
}

void TableQuestions::askHome(const Event& event) {
  const bool isDirect = !dictionary_.strategy().hashes;
  Question question = slotQuestion(position() - 1, isDirect ? "address" : "home", event.key, event.slot);
  hintAtHash(question.afterPause(), event.key, false);
  if (isDirect) {
    const Number value = hashes().formulas().hash.value(keys_[event.key], dictionary_.size());
    question.offer(noAnswer).explain(value.residue(dictionary_.size()), "never-reduced");
    question.explain(value.toString(), "no-such-slot").explain(noAnswer, "inside");
    question.because(event.slot == noSlot ? "outside" : "inside");
  } else {
    explainHash(question, event.key);
    if (hashes().formulas().probe && !dictionary_.table().cell(event.slot).keys.empty()) {
      explainTry(question, event.key, 1, event.slot, "skipped");
    }
  }
  quiz_.add(question);
}

// Also asked one insert early, so that the answer is not always yes.
void TableQuestions::askWhetherItGrows(const Event& event) {
  const Resizing& rule = dictionary_.setup().resizing;
  const Table& table = dictionary_.table();
  const Slot size = dictionary_.size();
  const bool grows = isAny(event, "grow");
  const bool isTime = rule.growsAfter ? grows || isAny(event, "hash") : position() == now_.start + 1;
  if (!isTime || !dictionary_.isInsertingNewKey()) return;
  const KeyId keys = table.keyCount() + (rule.growsAfter && grows ? 0 : 1);
  if (!grows && (!rule.isOverfull(keys + 1, size) || rule.isOverfull(keys, size))) return;
  quiz_.add(yesOrNo(now_.start, rule.growsAfter ? "grows-after" : "grows", grows,
                    grows ? "load-passed" : "load-kept",
                    {{"key", keys_[now_.operation.key].text},
                     {"keys", keys},
                     {"slots", table.slotCount()},
                     {"bound", rule.maxLoad->toString()}})
                .hint("grows")
                .afterPause());
}

// True if the step is part of a resize.
bool TableQuestions::askOfResizing(const Event& event) {
  const Resizing& rule = dictionary_.setup().resizing;
  const Table& table = dictionary_.table();
  const Slot size = dictionary_.size();
  askWhetherItGrows(event);
  if (isAny(event, "grow shrink")) {
    now_.isResizing = true;
    now_.beforeResize = position() - 1;
    oldSize_ = size;
    oldSlots_.assign(keys_.size(), noSlot);
    for (Slot slot = 0; slot < table.slotCount(); ++slot) {
      for (const KeyId key : table.cell(slot).keys) oldSlots_[key] = slot;
    }
  }
  if (!now_.isResizing) return false;
  if (isAny(event, "new-table redraw")) {
    const bool grew = size > oldSize_;
    const Formula& formula = grew ? *rule.grow : *rule.shrink;
    const Number once = formula.evaluate(std::array<Number, 2>{0, oldSize_}).floor();
    const bool isRepeated = once != Number(size);
    Question question(now_.beforeResize, isRepeated ? "new-size-again" : "new-size", "number",
                      std::to_string(size), {{"old", oldSize_}, {"formula", formula.reading()}});
    const std::vector<std::string> lines = formula.flooredWorking(std::array<Number, 2>{0, oldSize_});
    question.hint("new-size", {{"working", lines[0]}}).explain(once.toString(), "still-too-full");
    question.because("sized", {{"working", join(lines, " = ")}});
    if (isRepeated) question.because("sized-again", {{"to", size}});
    quiz_.add(question.explain(grew ? 2 * oldSize_ : oldSize_ / 2, "size-rule").afterPause());
  } else if (isAny(event, "move")) {
    Question question = slotQuestion(position() - 1, "move", event.key, event.slot);
    hintAtHash(question.afterPause(), event.key, false);
    workPath(question, event.key, event.slot);
    if (!isPair()) {
      question.explain(numberOf(hashes().home(event.key)), "home-taken");
      if (oldSlots_[event.key] != noSlot) question.explain(numberOf(oldSlots_[event.key]), "old-slot");
      explainHash(question, event.key);
    }
    quiz_.add(question);
  }
  if (isAny(event, "no-resize")) oldSize_ = 0;
  now_.isResizing = !isAny(event, "rebuilt no-resize");
  return true;
}

// Both questions come before the walk along the chain, which would give them away.
void TableQuestions::askOfChain(const Event& event) {
  if (!isAny(event, "append prepend in-order match larger null chain-end")) return;
  const std::vector<KeyId> chain = dictionary_.table().cell(event.slot).keys;
  const std::size_t step = *now_.beforeHash + 1;
  const JsonObject facts{{"key", keys_[event.key].text}, {"slot", numberOf(event.slot)}};
  const auto firstKeys = [&](std::size_t count) {
    std::vector<std::string> names;
    for (std::size_t place = 0; place < count; ++place) names.push_back(keys_[chain[place]].text);
    return abridged(names, " → ");
  };
  if (isAny(event, "append prepend in-order") && chain.size() <= mostChainChoices) {
    constexpr std::array reasons{"joins-tail", "joins-head", "joins-sorted"};
    const char* reason = reasons.at(static_cast<std::size_t>(dictionary_.setup().conventions.chain));
    const auto place = std::find(chain.begin(), chain.end(), event.key);
    Question question(step, "after", "key",
                      place == chain.begin() ? std::string(noAnswer) : keys_[*(place - 1)].text, facts);
    for (const KeyId key : chain) {
      if (key != event.key) question.offer(keys_[key].text).explain(keys_[key].text, reason);
    }
    question.because(reason).because("chain", {{"chain", firstKeys(chain.size())}});
    quiz_.add(question.offer(noAnswer).explain(noAnswer, reason));
  } else if (!isInsert()) {
    const auto probes = static_cast<std::int64_t>(dictionary_.recorder().tally().probes);
    Question question(step, "probes", "number", std::to_string(probes), facts);
    const std::size_t compared = event.index.value_or(0) + (isAny(event, "match larger") ? 1 : 0);
    question.because(compared == 0 ? "no-chain" : "compared",
                     {{"count", compared}, {"chain", firstKeys(compared)}});
    if (isAny(event, "larger")) question.because("larger-key", {{"other", keys_[event.other].text}});
    if (isAny(event, "null")) question.explain(probes - 1, "null-counts").because("null-counts");
    if (isAny(event, "chain-end")) question.explain(probes + 1, "null-is-free").because("null-is-free");
    if (isAny(event, "match larger")) {
      const JsonObject met{{"other", keys_[event.other].text}};
      question.explain(probes - 1, "last-counts", met).explain(chain.size(), "ends-early", met);
    }
    quiz_.add(question);
  }
}

// The step that hashes a key shows both its slots, so the first questions come before that.
void TableQuestions::askOfPair(const Event& event) {
  const bool isSwap = isAny(event, "evict evict-new nest nest-at-once");
  if (!isSwap && (isInsert() || !isAny(event, "other empty match"))) return;
  if (isSwap && event.index == 0U && event.other != noKey) return askEvicted(event);
  const Slot size = dictionary_.size();
  const bool isSecond = event.slot >= size;
  const bool isEvicted = isSwap && event.index != 0U;
  const Slot own = isSecond ? size : 0;
  const Slot other = size - own;
  const Slot byOtherFunction = isSecond ? hashes().home(event.key) : hashes().second(event.key);
  const char* look = isSecond ? "second-look" : "first-look";
  Question question = slotQuestion(isEvicted ? position() - 1 : *now_.beforeHash,
                                   isEvicted ? "goes"
                                   : isSwap  ? "nests"
                                             : look,
                                   event.key, event.slot,
                                   {{"table", isSecond ? "₂" : "₁"}, {"otherTable", isSecond ? "₁" : "₂"}});
  question.because(isEvicted ? "other-table" : "own-function");
  hintAtHash(question.afterPause(!isEvicted && (isSwap || !isSecond)), event.key, isSecond);
  const char* wrongTable = isEvicted ? "wrong-table" : "table-order";
  question.explain(nameOf(other + byOtherFunction), wrongTable);
  question.explain(nameOf(other + event.slot - own), wrongTable);
  quiz_.add(question.explain(nameOf(own + byOtherFunction), "wrong-function"));
}

// With both of a key's slots in one table.
void TableQuestions::askOfSwap(const Event& event) {
  if (!isAny(event, "evict evict-new nest") || event.index == 0U) return;
  Question question = slotQuestion(position() - 1, "goes", event.key, event.slot);
  hintAtHash(question.because("other-slot"), event.key, event.slot != hashes().home(event.key));
  question.explain(nameOf(hashes().home(event.key)), "same-slot");
  quiz_.add(question.explain(nameOf(hashes().second(event.key)), "same-slot"));
}

void TableQuestions::askEvicted(const Event& event) {
  const Slot size = dictionary_.size();
  const Slot second = hashes().second(event.key);
  Question question(*now_.beforeHash, "evicts", "key", keys_[event.other].text,
                    {{"key", keys_[event.key].text}, {"first", numberOf(0)}, {"top", numberOf(size - 1)}});
  hintAtHash(question.afterPause(), event.key, false);
  question.because("resident", {{"slot", numberOf(event.slot)}, {"other", keys_[event.other].text}});
  question.explain(noAnswer, "always-first");
  for (const KeyId key : dictionary_.table().cell(size + second).keys) {
    question.explain(keys_[key].text, "always-first");
  }
  // The keys of the same stretch of both tables, in slot order.
  const Slot first = event.slot - event.slot % evictionChoicesPerTable;
  for (Slot table = 0; table < 2; ++table) {
    for (Slot slot = first; slot < std::min(size, first + evictionChoicesPerTable); ++slot) {
      for (const KeyId key : dictionary_.table().cell(table * size + slot).keys) {
        question.offer(keys_[key == event.key ? event.other : key].text);
      }
    }
  }
  for (const KeyId key : dictionary_.table().cell(size + second).keys) question.offer(keys_[key].text);
  quiz_.add(question.offer(noAnswer));
}

}  // namespace hashlab
