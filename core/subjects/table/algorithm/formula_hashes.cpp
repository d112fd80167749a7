#include "subjects/table/algorithm/formula_hashes.hpp"

#include <numeric>

namespace hashlab {
namespace {

constexpr std::size_t homeIndex = Formula::firstOtherIndex;
constexpr std::size_t secondIndex = homeIndex + 1;
constexpr std::size_t attemptIndex = homeIndex + 2;

}  // namespace

void TableFormulas::numberSlots() {
  hash.numberFrom(firstSlot);
  if (hash2 && !probe) hash2->numberFrom(firstSlot);
}

Vocabulary probeVocabulary() { return {.others = {"h", "h2", "i"}}; }

Formula readProbe(const Source& source, Scenario& scenario) {
  return Formula::read(source, probeVocabulary(), scenario);
}

bool usesSecondHash(const Formula& probe) { return probe.uses(secondIndex); }

Slot FormulaHashes::Path::slot() const {
  return hashes_->positionOf(hashes_->formulas_.probe->evaluate(values_));
}

void FormulaHashes::Path::advance() { values_[attemptIndex] = hashes_->valueOfI(++attempt_); }

// A list stays at its last offset, which no search goes past.
Number FormulaHashes::valueOfI(std::uint32_t attempt) const {
  return formulas_.offsets.empty() ? Number(attempt) : formulas_.offsets[std::min(attempt, tries() - 1)];
}

FormulaHashes::FormulaHashes(TableFormulas formulas, const KeyBook& keys, Slot size)
    : formulas_(std::move(formulas)), keys_(keys), size_(size), stride_(findStride()) {}

Slot FormulaHashes::home(KeyId key) const {
  return key == stranger ? strangerHome_ : slotOf(key, formulas_.hash, homes_);
}

Slot FormulaHashes::second(KeyId key) const { return slotOf(key, *formulas_.hash2, seconds_); }

Slot FormulaHashes::slotOf(KeyId key, const HashFunction& function, std::vector<Slot>& known) const {
  if (key >= known.size()) known.resize(key + 1, noSlot);
  if (known[key] == noSlot) known[key] = function.slot(keys_[key], size_);
  return known[key];
}

bool FormulaHashes::fits(KeyId key) const {
  return key == stranger || formulas_.hash.value(keys_[key], size_) == Number(numberOf(home(key)));
}

PathShape FormulaHashes::pathShape() const {
  if (!formulas_.probe) return formulas_.hash2 ? PathShape::ByKey : PathShape::ByHome;
  if (pathDependsOnKey()) return PathShape::ByKey;
  return stride_ && std::gcd(*stride_, size_) == 1 ? PathShape::Linear : PathShape::ByHome;
}

Number FormulaHashes::probeValue(KeyId key, std::uint32_t attempt, Slot home) const {
  ProbeValues values = probeValues(key, attempt);
  values[homeIndex] = Number(numberOf(home));
  return formulas_.probe->evaluate(values).floor();
}

// `slot` appears only where a value that stands for a slot is not its number.
JsonObject FormulaHashes::describeWorking(const char* name, const std::vector<std::string>& lines,
                                          const std::optional<Number>& slotValue) const {
  JsonObject working{{"name", name}, {"lines", lines}};
  if (!slotValue) return working;
  const Slot number = numberOf(positionOf(*slotValue));
  return *slotValue == Number(number) ? working : working.add("slot", number);
}

JsonArray FormulaHashes::hashWorking(KeyId key) const {
  const auto work = [&](const char* name, const HashFunction& function, bool isSlot) {
    return describeWorking(name, function.working(keys_[key], size_),
                           isSlot ? std::optional(function.value(keys_[key], size_)) : std::nullopt);
  };
  JsonArray working;
  working.push(work("h", formulas_.hash, true));
  if (formulas_.hash2) working.push(work("h2", *formulas_.hash2, !formulas_.probe));
  return working;
}

std::vector<std::string> FormulaHashes::probeLines(KeyId key, std::uint32_t attempt) const {
  return formulas_.probe->flooredWorking(probeValues(key, attempt));
}

JsonObject FormulaHashes::probeWorking(KeyId key, std::uint32_t attempt) const {
  return describeWorking("probe", probeLines(key, attempt), probeValue(key, attempt, home(key)));
}

FormulaHashes::ProbeValues FormulaHashes::probeValues(KeyId key, std::uint32_t attempt) const {
  const Key anyKey{"0", 0, false};
  const Key& real = key == stranger ? anyKey : keys_[key];
  const Number second = formulas_.hash2 ? formulas_.hash2->value(real, size_) : Number();
  return {real.code, Number(size_), Number(numberOf(home(key))), second, valueOfI(attempt)};
}

bool FormulaHashes::pathDependsOnKey() const {
  return formulas_.probe->uses(Formula::keyIndex) || (formulas_.hash2 && formulas_.hash2->usesKey());
}

// By trying it: every try from the first and last home slots, and the first tries from every home slot.
std::optional<Slot> FormulaHashes::findStride() const {
  if (!formulas_.probe || pathDependsOnKey() || tries() < size_) return std::nullopt;
  ProbeValues values = probeValues(stranger, 0);
  const auto slotAt = [&](std::uint64_t home, std::uint64_t attempt) {
    values[homeIndex] = numberOf(home);
    values[attemptIndex] = valueOfI(attempt);
    return positionOf(formulas_.probe->evaluate(values));
  };
  try {
    const std::uint64_t stride = slotAt(0, 1);
    const auto fits = [&](std::uint64_t home, std::uint64_t attempt) {
      return slotAt(home, attempt) == (home + stride * attempt) % size_;
    };
    for (Slot n = 0; n < size_; ++n) {
      if (!fits(0, n) || !fits(size_ - 1, n) || !fits(n, 0) || !fits(n, 1)) return std::nullopt;
    }
    return static_cast<Slot>(stride);
  } catch (const InputError&) {
    // A formula may be undefined at a try that no operation reaches.
    return std::nullopt;
  }
}

}  // namespace hashlab
