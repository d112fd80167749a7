#include "subjects/family/algorithm/sampling.hpp"

#include <cmath>

#include "subjects/family/limits.hpp"

namespace hashlab {

// A large number is drawn 32 bits at a time, and again if it passes the bound: under half of the tries do.
Number drawBelow(Random& random, const Number& bound) {
  if (const std::optional<std::uint64_t> small = bound.toUint64())
    return Number::fromUnsigned(random.below(*small));
  constexpr std::int64_t wordBits = 32;
  Number top = bound - 1;
  int words = 0;
  for (; !top.toInt64(); ++words) top = top.shiftRight(wordBits);
  for (;;) {
    Number draw = Number::fromUnsigned(random.below(top.toUint64().value_or(0) + 1));
    for (int word = 0; word < words; ++word) {
      draw = draw.shiftLeft(wordBits) + Number::fromUnsigned(random.next() >> wordBits);
    }
    if (draw < bound) return draw;
  }
}

std::vector<Number> samplePlaces(const Number& keyCount, Random random) {
  constexpr std::int64_t wanted = limits::sampledKeys;
  constexpr std::int64_t atEachEnd = wanted / 4;
  std::vector<Number> places;
  if (!(Number(wanted) < keyCount)) {
    for (Number place; place < keyCount; place = place + 1) places.push_back(place);
    return places;
  }
  // One from each of equal stretches of the middle, so that none repeats.
  constexpr std::int64_t stretches = wanted - 2 * atEachEnd;
  const Number stretch = (keyCount - 2 * atEachEnd) / stretches;
  for (std::int64_t i = 0; i < atEachEnd; ++i) places.emplace_back(i);
  for (std::int64_t i = 0; i < stretches; ++i) {
    const Number start = (stretch * i).floor();
    places.push_back(start + atEachEnd + drawBelow(random, (stretch * (i + 1)).floor() - start));
  }
  for (std::int64_t i = atEachEnd; i > 0; --i) places.push_back(keyCount - i);
  return places;
}

double confidenceBound(std::uint32_t hits, std::uint32_t trials, double risk, double side) {
  const double seen = static_cast<double>(hits) / trials;
  const auto term = [](double share, double truth) {
    return share > 0 ? share * std::log(share / truth) : 0;
  };
  double inside = seen;
  double outside = side;
  for (int halving = 0; halving < 50; ++halving) {
    const double truth = (inside + outside) / 2;
    const double divergence = term(seen, truth) + term(1 - seen, 1 - truth);
    (trials * divergence < -std::log(risk) ? inside : outside) = truth;
  }
  return outside;
}

}  // namespace hashlab
