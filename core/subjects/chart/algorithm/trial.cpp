#include "subjects/chart/algorithm/trial.hpp"

#include <algorithm>

#include "subjects/chart/limits.hpp"

namespace hashlab {
namespace {

// Seeded results depend on these, so they are part of the method and not limits to raise.
constexpr std::uint64_t mostSearches = 1U << 17U;
constexpr std::uint64_t fewestSearches = 16;
constexpr std::uint64_t mostFormulaMisses = 512;
constexpr std::uint64_t probesForMisses = 1U << 21U;
constexpr std::uint64_t probesForFixedMisses = 1U << 27U;

// Fixed before looking at the table: stopping when the probes run out would bias the mean.
std::uint64_t missSearchCount(bool areShort, std::uint64_t m, std::uint64_t n) {
  const std::uint64_t freeSlots = m - std::min(m, n) + 1;
  const std::uint64_t cost = areShort ? n / m : std::min(m, m * m / (freeSlots * freeSlots));
  return std::min(m, std::clamp(probesForMisses / (cost + 1), fewestSearches, mostSearches));
}

// No formula bounds a miss among fixed keys, so this allows for one that meets them all.
std::uint64_t fixedMissSearchCount(KeyKind keys, std::uint64_t m, std::uint64_t n) {
  const std::uint64_t probes = keys == KeyKind::Colliding ? probesForMisses : probesForFixedMisses;
  return std::min(m, std::clamp(probes / (n + 1), fewestSearches, mostSearches));
}

}  // namespace

const Design& Trial::plain() {
  static const Design design;
  return design;
}

Trial::Trial(const Strategy& strategy, Slot size, std::uint64_t seed, std::uint32_t number,
             const Design& design)
    : strategy_(strategy),
      design_(design),
      trialSeed_(Random::stream(seed, number).next()),
      keys_(strategy, size / strategy.tables(), trialSeed_),
      hashes_{size / strategy.tables(), strategy.stepping, {}, {}},
      counted_(strategy.make.counted(hashes_.size, strategy.defaultConventions(), hashes_, counter_)),
      table_(counted_->table()),
      lines_(strategy, table_, hashes_, design.line),
      victims_(streamOf(trialSeed_, TrialStream::Victims)) {
  if (design.isIdeal() && strategy.hashes) return;
  hashed_.emplace(design, strategy, hashes_.size, trialSeed_);
  operations_ = hashed_->drawingCost() / operationCost;
}

bool Trial::fillTo(KeyId keyCount, std::uint64_t workLimit) {
  // With room for the absent keys of a batch of searches.
  hashes_.homes.lengthen(std::max(keyCount, table_.slotCount()) + batchSize);
  if (keys_.hasSecond()) hashes_.seconds.lengthen(hashes_.homes.size());
  if (offered_ == keyCount) return true;
  const std::uint64_t before = counter_.probes;
  const bool filled = hashed_ ? fillHashed(keyCount, workLimit) : fill(keyCount, workLimit);
  fillProbes_ += counter_.probes - before;
  return filled;
}

std::optional<Reading> Trial::readAt(KeyId keyCount, std::uint64_t workLimit) {
  if (!searching_) {
    if (!fillTo(keyCount, workLimit) || !countTombstones(workLimit)) return std::nullopt;
    planSearches();
    searching_ = true;
  }
  const bool closely = hashed_ || replaced_ > 0 || !foundIn_.empty() || design_.measure == Measure::Cache;
  if (closely ? !searchClosely(workLimit) : !searchStored(workLimit) || !searchAbsent(workLimit))
    return std::nullopt;
  searching_ = false;
  return Reading{.hit = hits_.counted() > 0 ? std::optional(hits_.mean(hits_.probes)) : std::nullopt,
                 .miss = misses_.mean(misses_.probes),
                 .failures = offered_ - stored_ + failedReplacements_,
                 .hitLines = hits_.mean(hits_.lines),
                 .missLines = misses_.mean(misses_.lines),
                 .longest = longest_,
                 .foundIn = foundIn_,
                 .tombstones = tombstones_};
}

void Trial::planSearches() {
  const Slot m = hashes_.size;
  const bool needsEveryKey = design_.measure == Measure::Longest || design_.measure == Measure::Distribution;
  foundIn_.assign(needsEveryKey ? limits::chartDistribution : 0, 0);
  longest_ = 0;
  searchRandom_ = Random::stream(trialSeed_, std::uint64_t{2} + offered_ + replaced_);
  const auto searches = [this](std::uint32_t population, std::uint64_t count) {
    const auto offset = static_cast<std::uint32_t>(searchRandom_.below(std::max(population, 1U)));
    return Searches{.sample = {population, static_cast<std::uint32_t>(count), offset}};
  };
  hits_ = searches(stored_, needsEveryKey ? stored_ : std::min<std::uint64_t>(stored_, mostSearches));
  const std::uint64_t taken = std::uint64_t{offered_} + tombstones_;
  const bool missesAreShort = strategy_.layout != Layout::Slots;
  const std::uint64_t misses = design_.isFixed() ? fixedMissSearchCount(design_.keys, m, taken)
                                                 : missSearchCount(missesAreShort, m, taken);
  // Each such miss evaluates the formula exactly, which can cost as much as a thousand probes.
  const bool missesAreDear = design_.formula && design_.keys == KeyKind::Random;
  misses_ = searches(m, missesAreDear ? std::min(misses, mostFormulaMisses) : misses);
}

}  // namespace hashlab
