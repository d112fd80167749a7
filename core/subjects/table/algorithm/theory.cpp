#include "subjects/table/algorithm/theory.hpp"

#include <cmath>

namespace hashlab {
namespace {

// Knuth's Q_r(m, n) for r = 0 or 1. The terms die out after about min(1/(1-α), √m) of them.
double knuthQ(int r, double m, KeyId n) {
  double sum = 0;
  double falling = 1;
  for (KeyId j = 0; j <= n && falling > 1e-25; ++j) {
    sum += (r == 0 ? 1 : j + 1.0) * falling;
    falling *= (n - j) / m;
  }
  return sum;
}

// 1/(from+1) + ... + 1/to. Far out, the asymptotic series is good to the last digit and saves the loop.
double harmonicBetween(std::uint32_t from, std::uint32_t to) {
  constexpr std::uint32_t summedTerms = 1000;
  double sum = 0;
  for (std::uint32_t term = 0; term < summedTerms && from < to; ++term) sum += 1.0 / ++from;
  const auto tail = [](double x) { return 1 / (2 * x) - 1 / (12 * x * x); };
  return sum + std::log1p((to - from) / static_cast<double>(from)) + (tail(to) - tail(from));
}

Theory linearProbing(Slot m, KeyId n) {
  Theory theory{std::nullopt, Estimate{n < m ? (1 + knuthQ(1, m, n)) / 2 : m, Basis::Exact}};
  if (n > 0) theory.hit = {(1 + knuthQ(0, m, n - 1)) / 2, Basis::Exact};
  return theory;
}

Theory secondaryClustering(Slot m, KeyId n) {
  if (n == m) return {};
  const double load = static_cast<double>(n) / m;
  Theory theory{std::nullopt, Estimate{1 / (1 - load) - load - std::log1p(-load), Basis::Model}};
  if (n > 0) theory.hit = {1 - std::log1p(-load) - load / 2, Basis::Model};
  return theory;
}

Theory uniformProbing(Slot m, KeyId n) {
  Theory theory{std::nullopt, Estimate{n < m ? (m + 1.0) / (m - n + 1) : m, Basis::Model}};
  if (n > 0) theory.hit = {(m + 1.0) / n * harmonicBetween(m - n + 1, m + 1), Basis::Model};
  return theory;
}

}  // namespace

Theory chainingTheory(Slot m, KeyId n, const Conventions& conventions) {
  double miss = static_cast<double>(n) / m;
  if (conventions.chainEnd == ChainEnd::Probe) miss += 1;
  if (conventions.chainEnd == ChainEnd::ProbeIfEmpty) miss += std::pow(1 - 1.0 / m, n);
  Theory theory;
  if (conventions.chain != ChainOrder::Sorted) theory.miss = {miss, Basis::Exact};
  if (n > 0) theory.hit = {1 + (n - 1) / (2.0 * m), Basis::Exact};
  return theory;
}

Theory openAddressingTheory(Slot m, KeyId n, const Conventions& conventions) {
  if (n > m) return {};
  if (conventions.path == PathShape::Linear) return linearProbing(m, n);
  return conventions.path == PathShape::ByHome ? secondaryClustering(m, n) : uniformProbing(m, n);
}

// Moving keys shortens hits by an amount that has no known formula for this one-step form of the method.
Theory brentTheory(Slot m, KeyId n, const Conventions& conventions) {
  if (conventions.path != PathShape::ByKey || n > m) return {};
  return {std::nullopt, uniformProbing(m, n).miss};
}

// The total displacement is that of linear probing. A key d slots from home is passed by the misses from
// d + 1 home slots, and each miss takes one more probe to end.
Theory robinHoodTheory(Slot m, KeyId n, const Conventions& /*conventions*/) {
  if (n > m) return {};
  Theory theory{linearProbing(m, n).hit, std::nullopt};
  if (n < m) theory.miss = {1 + (theory.hit ? theory.hit->value * n / m : 0), Basis::Exact};
  return theory;
}

// Knuth's finite forms of 1 + E/8α + α/4 and 1 + E/4.
Theory coalescedTheory(Slot m, KeyId n, const Conventions& /*conventions*/) {
  if (n > m) return {};
  const double excess = std::expm1(n * std::log1p(2.0 / m)) - 2.0 * n / m;
  Theory theory{std::nullopt, Estimate{1 + excess / 4, Basis::Exact}};
  if (n > 0) theory.hit = {1 + excess * m / (8.0 * n) + (n - 1) / (4.0 * m), Basis::Exact};
  return theory;
}

// A key is in the first table if it can be: each slot that is some key's first choice is filled.
Theory cuckooTheory(Slot m, KeyId n, const Conventions& /*conventions*/) {
  Theory theory{std::nullopt, Estimate{2, Basis::Exact}};
  if (n > 0 && n < m) theory.hit = {2 + std::expm1(n * std::log1p(-1.0 / m)) * m / n, Basis::Model};
  return theory;
}

Theory directTheory(Slot /*m*/, KeyId n, const Conventions& /*conventions*/) {
  const Estimate one{1, Basis::Exact};
  return {n > 0 ? std::optional(one) : std::nullopt, one};
}

const char* nameOf(Basis basis) {
  if (basis == Basis::Exact) return "exact";
  return basis == Basis::Limit ? "limit" : "model";
}

Json toJson(const std::optional<Estimate>& estimate) {
  if (!estimate) return {};
  return JsonObject{{"value", estimate->value}, {"basis", nameOf(estimate->basis)}};
}

}  // namespace hashlab
