#pragma once

#include "quiz/quiz.hpp"
#include "subjects/queue/algorithm/binomial_queue.hpp"

namespace hashlab {

// The questions about a binomial queue. Each call comes just after the change that it names, and `step` is
// the number of steps before the one that shows that change.
class QueueQuestions {
 public:
  QueueQuestions(const BinomialQueue::Store& store, Quiz& quiz) : store_(store), quiz_(quiz) {}

  void beginOperation(std::size_t index);
  void beganAdding(std::size_t step, std::uint32_t own, std::uint32_t added);
  void removed(ItemId item);
  void linked(std::size_t step, const QueueObserver::Link& link);
  void summed(std::size_t step, std::uint32_t links, ItemId minimum);
  void rose(std::size_t step, ItemId item, ItemId sunk, bool isDeleted);
  void rested(std::size_t step, ItemId item);

 private:
  struct Addition {
    std::size_t step;
    std::uint32_t own, added;
  };

  [[nodiscard]] const std::string& keyOf(ItemId item) const;
  [[nodiscard]] const BinomialQueue::Node& nodeOf(ItemId item) const;
  // The items at the roots, and `also`.
  [[nodiscard]] std::vector<ItemId> roots(ItemId also = none) const;
  void offerAncestors(Question& question, ItemId item) const;

  const BinomialQueue::Store& store_;
  Quiz& quiz_;
  Addition addition_{};
  std::vector<Question> waiting_;
  std::vector<bool> isGone_;  // by item
  bool hasRemoved_ = false;
};

}  // namespace hashlab
