#pragma once

#include <cmath>

#include "subjects/table/algorithm/strategy.hpp"
#include "subjects/table/strategies/open_addressing.hpp"

namespace hashlab {

inline Theory secondaryClusteringTheory(Slot m, KeyId n) {
  if (n == m) return {};
  const double load = static_cast<double>(n) / m;
  Theory theory{std::nullopt, Estimate{1 / (1 - load) - load - std::log1p(-load), Basis::Model}};
  if (n > 0) theory.hit = {1 - std::log1p(-load) - load / 2, Basis::Model};
  return theory;
}

inline Theory probingTheory(Slot m, KeyId n, const Conventions& conventions) {
  if (n > m) return {};
  Theory theory = conventions.path == PathShape::Linear   ? linearProbingTheory(m, n)
                  : conventions.path == PathShape::ByHome ? secondaryClusteringTheory(m, n)
                                                          : uniformProbingTheory(m, n);
  theory.insert = theory.miss;
  return theory;
}

// The key that came after i others needs j probes or more if it met j − 1 of them.
inline Estimate uniformProbingTail(Slot m, KeyId n, std::uint32_t probes) {
  if (probes > n) return {0, Basis::Model};
  double share = 1.0 / probes;
  for (std::uint32_t met = 1; met < probes; ++met) share *= (n - met) / (m - met + 1.0);
  return {share, Basis::Model};
}

constexpr Strategy linearProbing{
    .name = "linear",
    .probe = "h + i",
    .conventions = "deletion reuse offsets",
    .placesInTurn = true,
    .showsClusters = true,
    .theory = probingTheory,
    .drill = {"7|11", "iiii|iiiiiif|iiiiiiiifm", "wrap|wrap third-try", lineWhenHard, 0},
    .insights = "miss landing long-clusters loses dearest"};

constexpr Strategy quadraticProbing{
    .name = "quadratic",
    .probe = "h + i^2",
    .stepping = {.curve = 2},
    .conventions = "deletion reuse offsets",
    .placesInTurn = true,
    .theory = probingTheory,
    .drill = {"7|11|13", "iiii|iiiiiif|iiiiiiiifm", "third-try|third-try wrap", lineWhenHard, 3},
    .insights = "miss reach shared-path loses dearest"};

constexpr Strategy doubleHashing{.name = "double",
                                 .hash2 = defaultStep,
                                 .probe = "h + i*h2",
                                 .stepping = {.bySecond = true},
                                 .conventions = "deletion reuse offsets",
                                 .placesInTurn = true,
                                 .theory = probingTheory,
                                 .hitTail = uniformProbingTail,
                                 .drill = {"7|11|13", "iiii|iiiiiif|iiiiiiiifm",
                                           "own-step|own-step wrap|own-step wrap third-try", lineWhenHard, 4},
                                 .insights = "miss bad-step loses dearest same-home"};

}  // namespace hashlab
