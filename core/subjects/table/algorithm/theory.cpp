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

}  // namespace

Theory linearProbingTheory(Slot m, KeyId n) {
  Theory theory{std::nullopt, Estimate{n < m ? (1 + knuthQ(1, m, n)) / 2 : m, Basis::Exact}};
  if (n > 0) theory.hit = {(1 + knuthQ(0, m, n - 1)) / 2, Basis::Exact};
  return theory;
}

Theory uniformProbingTheory(Slot m, KeyId n) {
  Theory theory{std::nullopt, Estimate{n < m ? (m + 1.0) / (m - n + 1) : m, Basis::Model}};
  if (n > 0) theory.hit = {(m + 1.0) / n * harmonicBetween(m - n + 1, m + 1), Basis::Model};
  return theory;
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
