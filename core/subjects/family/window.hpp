#pragma once

#include "base/scenario.hpp"
#include "subjects/family/algorithm/census.hpp"

// As much of a family's evidence as a page can draw.
namespace hashlab {

// Which functions the table of values shows.
struct FunctionPage {
  std::uint32_t first;  // from 0
  bool onlyColliding;
};

FunctionPage readFunctionPage(const Scenario& scenario);

// The keys round the selected pair, with their collisions and a page of their values.
JsonObject describeWindow(const Family& family, const PairCounts& counts, const CollisionSearch& selected,
                          FunctionPage page);

// All pairs in square blocks, each by its worst pair. Null if the window shows every key.
Json describeOverview(const Family& family, const PairCounts& counts, KeyPair selected);

// The verdict on a family that has been counted, the selected pair, and as much evidence as a page can draw.
JsonObject reportFamily(const Family& family, const PairCounts& counts, const CollisionSearch& selected,
                        FunctionPage page);

}  // namespace hashlab
