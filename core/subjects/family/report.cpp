#include "subjects/family/window.hpp"

namespace hashlab {
namespace {

std::string fraction(std::int64_t numerator, std::int64_t denominator) {
  return (Number(numerator) / Number(denominator)).toString();
}

JsonObject describePair(const Family& family, const PairCounts& counts, KeyPair pair) {
  return {{"x", family.keys()[pair.x].text},
          {"y", family.keys()[pair.y].text},
          {"collisions", counts.at(pair)},
          {"probability", fraction(counts.at(pair), family.count())}};
}

JsonObject describeSelected(const Family& family, const PairCounts& counts, const CollisionSearch& selected) {
  JsonArray functions;
  JsonArray labels;
  for (const std::uint32_t function : selected.functions()) {
    functions.push(family.parameters(function));
    labels.push(family.label(function));
  }
  return describePair(family, counts, selected.pair()).add("functions", functions).add("labels", labels);
}

}  // namespace

JsonObject reportFamily(const Family& family, const PairCounts& counts, const CollisionSearch& selected,
                        FunctionPage page) {
  const KeyPair worst = counts.worst();
  const std::uint32_t allowed = allowedCollisions(family.count(), family.size());
  return {{"count", family.count()},
          {"size", family.size()},
          {"keyCount", family.keys().size()},
          {"pairCount", PairCounts::pairsAmong(family.keys().size())},
          {"universal", counts.at(worst) <= allowed},
          {"c", fraction(std::int64_t{counts.at(worst)} * family.size(), family.count())},
          {"allowed", allowed},
          {"pairsOver", counts.pairsAbove(allowed)},
          {"worst", describePair(family, counts, worst)},
          {"pair", describeSelected(family, counts, selected)},
          {"window", describeWindow(family, counts, selected, page)},
          {"overview", describeOverview(family, counts, selected.pair())}};
}

}  // namespace hashlab
