#include "subjects/table/algorithm/survey.hpp"

#include "base/effort.hpp"

namespace hashlab {
namespace {

std::optional<Number> meanOf(std::uint64_t total, std::uint64_t count) {
  if (count == 0) return std::nullopt;
  return Number::fromUnsigned(total) / Number::fromUnsigned(count);
}

JsonObject describe(const std::optional<Number>& mean, const std::optional<Estimate>& theory) {
  return {{"fraction", fractionOf(mean)},
          {"value", mean ? Json(mean->toDouble()) : Json()},
          {"theory", toJson(theory)}};
}

}  // namespace

bool Survey::advance(std::uint64_t workLimit) {
  while (!finished() && work() < workLimit) {
    survey(next_++);
    if (effort::callsForPause()) break;
  }
  return finished();
}

void Survey::survey(Slot slot) {
  const Cell cell = dictionary_.table().cell(slot);
  if (cell.deleted) ++tombstones_;
  for (const KeyId key : cell.keys) {
    if (const auto probes = dictionary_.probesToFind(key)) {
      ++hits_;
      hitProbes_ += *probes;
    }
  }
  if (missIsUndefined_ || !dictionary_.missDependsOnHomeOnly() || !dictionary_.missesStartAt(slot)) return;
  try {
    missProbes_ += dictionary_.probesToMissFrom(slot);
    ++misses_;
  } catch (const InputError&) {
    // The probe formula has no value on a path that none of the user's operations took.
    missIsUndefined_ = true;
  }
}

std::optional<Number> Survey::hit() const { return meanOf(hitProbes_, finished() ? hits_ : 0); }

std::optional<Number> Survey::miss() const {
  return meanOf(missProbes_, finished() && !missIsUndefined_ ? misses_ : 0);
}

JsonObject Survey::toJson() const {
  const Theory theory = dictionary_.theory();
  return {{"keys", dictionary_.keyCount()},
          {"load", static_cast<double>(dictionary_.keyCount()) / dictionary_.table().slotCount()},
          {"tombstones", tombstones_},
          {"missHomes", misses_},
          {"slots", dictionary_.table().slotCount()},
          {"missByKey", !dictionary_.missDependsOnHomeOnly()},
          {"hit", describe(hit(), theory.hit)},
          {"miss", describe(miss(), theory.miss)}};
}

Json fractionOf(const std::optional<Number>& mean) { return mean ? Json(mean->toString()) : Json(); }

}  // namespace hashlab
