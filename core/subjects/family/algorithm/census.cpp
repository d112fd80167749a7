#include "subjects/family/algorithm/census.hpp"

#include <algorithm>
#include <array>

#include "base/effort.hpp"
#include "subjects/family/limits.hpp"

namespace hashlab {
namespace {

// Rough times in nanoseconds. They decide the slices and the method, never a result.
constexpr std::size_t sliceCost = 1'000'000;
constexpr std::size_t functionCost = 60;
constexpr std::int64_t bucketKeyCost = 4;
constexpr std::int64_t bucketPairCost = 3;

std::uint64_t mostFunctions(std::uint64_t keys) {
  return std::min(limits::familyEvaluations / keys, limits::familyComparisons / PairCounts::pairsAmong(keys));
}

}  // namespace

bool isWithinWorkLimits(std::uint64_t count, std::uint64_t keys) { return count <= mostFunctions(keys); }

Census::Census(const Family& family)
    : family_(family), counts_(family.keys().size()), planes_(family.keys().size(), family.size()) {
  const std::size_t keys = family.keys().size();
  if (!isWithinWorkLimits(family.count(), keys)) {
    fail("params", "error.family.too-much-work",
         {{"count", family.count()}, {"keys", keys}, {"limit", mostFunctions(keys)}});
  }
  const auto pairs = static_cast<std::int64_t>(PairCounts::pairsAmong(keys));
  planeCost_ = pairs * planes_.pairCost() / BitPlanes::blockFunctions;
  const std::int64_t bucketCost = bucketKeyCost * keys + bucketPairCost * pairs / family.size();
  lead_ = headStart_ = bucketCost < planeCost_ ? 32 * planeCost_ : -1;
}

void Census::advance() {
  for (std::size_t spent = 0; spent < sliceCost && !finished();) {
    const bool blockIsReady = planes_.functions() == BitPlanes::blockFunctions || next_ == family_.count();
    spent += blockIsReady ? countRow() : takeFunction();
    if (effort::callsForPause()) return;
  }
}

// Buckets cost by the collision, planes by the pair. So buckets suit a large m, until a family turns out
// to collide far more often than m suggests.
std::size_t Census::takeFunction() {
  const std::span<std::uint32_t> slots = planes_.nextSlots();
  family_.values(next_++, slots);
  if (highestSlot_ < family_.size() - 1) {
    highestSlot_ = std::max(highestSlot_, *std::max_element(slots.begin(), slots.end()));
  }
  std::int64_t cost = 0;
  if (lead_ < 0) {
    planes_.keep();
  } else {
    cost = bucketKeyCost * slots.size() + bucketPairCost * counts_.add(slots);
    lead_ += planeCost_ - cost;
  }
  return cost + functionCost + slots.size() * family_.valueCost();
}

std::size_t Census::countRow() {
  lead_ = headStart_;
  return planes_.countRow(counts_) * planes_.pairCost();
}

CollisionSearch::CollisionSearch(const Family& family, KeyPair pair, std::uint32_t collisions)
    : family_(family),
      pair_(pair),
      wanted_(std::min<std::size_t>(collisions, limits::familyListedFunctions)) {}

void CollisionSearch::advance() {
  constexpr std::uint32_t together = 256;
  std::array<std::uint32_t, together> x{};
  std::array<std::uint32_t, together> y{};
  const std::size_t cost = together * (functionCost + 2 * family_.valueCost());
  for (std::size_t spent = 0; spent < sliceCost && !finished(); spent += cost) {
    const std::uint32_t taken = std::min(together, family_.count() - next_);
    family_.valuesOfKey(pair_.x, next_, {x.data(), taken});
    family_.valuesOfKey(pair_.y, next_, {y.data(), taken});
    for (std::uint32_t place = 0; place < taken && functions_.size() < wanted_; ++place, ++next_) {
      if (x[place] == y[place]) functions_.push_back(next_);
    }
    if (effort::callsForPause()) return;
  }
}

}  // namespace hashlab
