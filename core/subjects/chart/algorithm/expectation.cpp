#include "subjects/chart/algorithm/expectation.hpp"

#include <algorithm>

#include "numbers/primes.hpp"

namespace hashlab {

// Random keys get independent, uniform values from any function that spreads the universe evenly.
bool Expectation::valuesAreRandom() const {
  const Design& design = plan_.design;
  if (design.isIdeal() || !strategy_.hashes) return true;
  if (design.keys != KeyKind::Random || design.formula) return false;
  return design.drawsFunction() || !strategy_.stepping.bySecond || isPrime(plan_.size);
}

bool Expectation::isLinear() const {
  return !strategy_.probe.empty() && strategy_.defaultConventions().path == PathShape::Linear;
}

Theory Expectation::probes(KeyId n) const {
  const Design& design = plan_.design;
  // Chaining's means need only that each pair of keys collides with probability 1/m.
  const bool pairsSuffice =
      strategy_.isChained() && design.family < HashKind::MultiplyShift && !design.codesRepeat;
  if (!pairsSuffice && !valuesAreRandom()) return {};
  return strategy_.expects(plan_.size / strategy_.tables(), n, strategy_.defaultConventions());
}

Theory Expectation::probesAfterChurn(KeyId n) const {
  if (strategy_.leavesTombstones()) return {};
  Theory theory = probes(n);
  if (strategy_.keysStayDisplaced) theory.hit.reset();
  return theory;
}

Theory Expectation::lines(KeyId n) const {
  const Theory theory = probes(n);
  return {linesFor(theory.hit), linesFor(theory.miss)};
}

std::optional<Estimate> Expectation::linesFor(std::optional<Estimate> probes) const {
  const Slot line = plan_.design.line;
  if (!probes || strategy_.isPair() || !strategy_.hashes) return probes;
  if (strategy_.isChained()) return Estimate{1 + probes->value, probes->basis};
  if (isLinear()) {
    // Each step crosses into a new line once in `line` times.
    probes = {1 + (probes->value - 1) / line, Basis::Limit};
  } else if (!strategy_.stepping.bySecond) {
    return std::nullopt;
  }
  // Both formulas take it that a search never comes back to a line.
  constexpr double linesPerLineTouched = 32;
  return probes->value * linesPerLineTouched * line <= plan_.size ? probes : std::nullopt;
}

std::optional<Estimate> Expectation::insert(KeyId n) const {
  const bool full = !strategy_.isChained() && n >= plan_.size;
  const bool listIsSpent = plan_.design.keys == KeyKind::List && insertsRound(plan_, strategy_, n).isCut;
  return full || listIsSpent ? std::nullopt : probes(n).insert;
}

std::optional<Estimate> Expectation::share(KeyId n, std::uint32_t probes, bool orMore) const {
  if (n == 0 || !valuesAreRandom() || strategy_.hitTail == nullptr) return std::nullopt;
  const Slot m = plan_.size / strategy_.tables();
  Estimate share = strategy_.hitTail(m, n, probes);
  share.value = std::max(0.0, share.value - (orMore ? 0 : strategy_.hitTail(m, n, probes + 1).value));
  return share;
}

}  // namespace hashlab
