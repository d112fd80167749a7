#include "subjects/chart/algorithm/expectation.hpp"

#include <algorithm>
#include <cmath>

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
      strategy_.chained && design.family < HashKind::MultiplyShift && !design.codesRepeat;
  if (!pairsSuffice && !valuesAreRandom()) return {};
  return strategy_.theory(plan_.size / strategy_.tables, n, strategy_.defaultConventions());
}

// Without tombstones a table forgets its history, except that cuckoo keys stay in the second table.
Theory Expectation::probesAfterChurn(KeyId n) const {
  if (strategy_.leavesTombstones()) return {};
  Theory theory = probes(n);
  if (strategy_.tables == 2) theory.hit.reset();
  return theory;
}

Theory Expectation::lines(KeyId n) const {
  const Theory theory = probes(n);
  return {linesFor(theory.hit), linesFor(theory.miss)};
}

std::optional<Estimate> Expectation::linesFor(std::optional<Estimate> probes) const {
  const Slot line = plan_.design.line;
  if (!probes || strategy_.tables == 2 || !strategy_.hashes) return probes;
  if (strategy_.chained) return Estimate{1 + probes->value, probes->basis};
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

// An insert is an unsuccessful search, unless it moves other keys. Robin Hood's ends where linear probing's
// does.
std::optional<Estimate> Expectation::insert(KeyId n) const {
  const bool full = !strategy_.chained && n >= plan_.size;
  const bool listIsSpent = plan_.design.keys == KeyKind::List && insertsRound(plan_, strategy_, n).isCut;
  const std::optional<Estimate> miss = probes(n).miss;
  if (!miss || full || listIsSpent || strategy_.tables == 2) return std::nullopt;
  if (isLinear()) return openAddressingTheory(plan_.size, n, {}).miss;
  return strategy_.stepping.bySecond && !isDoubleHashing() ? std::nullopt : miss;
}

std::optional<Estimate> Expectation::share(KeyId n, std::uint32_t probes, bool orMore) const {
  if (n == 0 || !valuesAreRandom() || !(strategy_.chained || isDoubleHashing())) return std::nullopt;
  return Estimate{std::max(0.0, shareFrom(n, probes) - (orMore ? 0 : shareFrom(n, probes + 1))),
                  strategy_.chained ? Basis::Exact : Basis::Model};
}

// The key that came after i others needs j probes or more if it met j − 1 of them.
double Expectation::shareFrom(KeyId n, std::uint32_t probes) const {
  const double m = plan_.size;
  if (probes > n) return 0;
  if (!strategy_.chained) {
    double share = 1.0 / probes;
    for (std::uint32_t met = 1; met < probes; ++met) share *= (n - met) / (m - met + 1);
    return share;
  }
  if (plan_.size == 1) return (n - probes + 1.0) / n;
  // A chain of binomial length L has max(0, L − j + 1) such keys.
  double keys = 0;
  double chance = std::exp(n * std::log1p(-1 / m));
  for (KeyId length = 0; length <= n && chance > 0; ++length) {
    if (length >= probes) keys += chance * (length - probes + 1);
    chance *= (n - length) / ((length + 1.0) * (m - 1));
  }
  return keys * m / n;
}

}  // namespace hashlab
