#pragma once

#include "quiz/quiz.hpp"
#include "subjects/table/algorithm/dictionary.hpp"

namespace hashlab {

// Turns the steps of a table's trace into questions. An answer is always read off a step; only the wrong
// answers are worked out here.
class TableQuestions final : public StepListener {
 public:
  TableQuestions(const Dictionary& dictionary, const KeyBook& keys, Quiz& quiz)
      : dictionary_(dictionary), keys_(keys), quiz_(quiz) {}

  void beginOperation(std::size_t index, const Operation& operation);
  void stepped(const Event& event) override;

 private:
  // What the current operation has done so far. Positions count steps of the trace.
  struct Progress {
    Operation operation{};
    std::size_t start = 0;
    std::optional<std::size_t> beforeHash = std::nullopt;
    std::size_t beforeResize = 0;
    bool isResizing = false;
    bool isMending = false;
    std::vector<Event> probes = {};
    Slot tested = noSlot;  // whose resident Brent's method last tested
    Slot gap = noSlot;
    Slot liftedFrom = noSlot;
    std::size_t afterLift = 0;
  };

  // In questions.cpp.
  [[nodiscard]] std::size_t position() const { return dictionary_.recorder().steps().size(); }
  [[nodiscard]] const FormulaHashes& hashes() const { return dictionary_.hashes(); }
  [[nodiscard]] bool isPair() const { return dictionary_.strategy().isPair(); }
  [[nodiscard]] bool isInsert() const { return now_.operation.verb == Verb::Insert; }
  [[nodiscard]] Slot numberOf(Slot slot) const { return hashes().numberOf(slot); }
  [[nodiscard]] std::string nameOf(Slot slot) const;
  [[nodiscard]] Question slotQuestion(std::size_t step, std::string_view ask, KeyId key, Slot answer,
                                      const JsonObject& facts = {}) const;
  void hintAtHash(Question& question, KeyId key, bool isSecond) const;
  void workWrap(Question& question, const Number& value) const;
  void workPath(Question& question, KeyId key, Slot end) const;
  void explainHash(Question& question, KeyId key) const;
  void ask(const Event& event);
  void askHome(const Event& event);
  bool askOfResizing(const Event& event);
  void askWhetherItGrows(const Event& event);
  void askOfChain(const Event& event);
  void askOfPair(const Event& event);
  void askEvicted(const Event& event);
  void askOfSwap(const Event& event);

  // In probe_questions.cpp, for tables with one key per slot.
  [[nodiscard]] std::optional<Number> valueOfTry(KeyId key, std::uint32_t attempt, Slot home) const;
  void explainTry(Question& question, KeyId key, std::uint32_t attempt, Slot home,
                  std::string_view reason) const;
  void askOfSlots(const Event& event);
  void askOfProbe(const Event& event);
  void askNext(const Event& event);
  void askStop(const Event& last, std::size_t step, std::string_view reason);
  void askLanding(const Event& event);
  void workLanding(Question& question, const Event& event) const;
  void askAside(const Event& event);
  bool askOfDeletion(const Event& event);

  const Dictionary& dictionary_;
  const KeyBook& keys_;
  Quiz& quiz_;
  Progress now_;
  Slot oldSize_ = 0;
  std::vector<Slot> oldSlots_;  // by key, before the last resize
  bool hasAskedWhatIsLeft_ = false;
};

}  // namespace hashlab
