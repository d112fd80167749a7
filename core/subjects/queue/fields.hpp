#pragma once

#include <vector>

#include "quiz/recipe.hpp"
#include "subjects/queue/algorithm/binomial_queue.hpp"

namespace hashlab {

constexpr std::string_view queueVerbs = "insert find-min extract-min decrease delete contains merge";
enum class QueueVerb : std::uint8_t { Insert, FindMin, ExtractMin, Decrease, Delete, Contains, Merge };

struct QueueOperation {
  QueueVerb verb;
  // None for the minimum, the old and the new for a decrease, all for a merge, and otherwise one.
  std::vector<KeyId> keys;
};

struct QueuePlan {
  KeyBook keys;
  QueueConventions conventions;
  std::vector<KeyId> initial;
  std::vector<QueueOperation> operations;
  std::uint32_t exploredRank = 0;
};

std::vector<Field> queueFields();
QueuePlan readQueuePlan(const Scenario& scenario);
Topic queueTopic();

}  // namespace hashlab
