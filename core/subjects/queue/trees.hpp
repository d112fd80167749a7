#pragma once

#include "base/json.hpp"
#include "subjects/queue/algorithm/binomial_queue.hpp"

namespace hashlab {

// Results spell keys out. The trace numbers them, and names each item too.
enum class TreeForm : std::uint8_t { Result, Trace };

// By rising rank, each with its largest child first.
JsonArray describeForest(const BinomialQueue::Store& store, const BinomialQueue& queue, TreeForm form);

// B_rank as inserts build it, and the nodes counted at each depth.
JsonObject exploreTree(std::uint32_t rank);

}  // namespace hashlab
