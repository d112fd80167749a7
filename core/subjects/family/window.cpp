#include "subjects/family/window.hpp"

#include <algorithm>

#include "subjects/family/limits.hpp"

namespace hashlab {
namespace {

// The worst pair, which the verdict names, and then the keys nearest to either of the selected two.
std::vector<std::size_t> windowKeys(std::size_t keys, KeyPair selected, KeyPair worst) {
  std::vector<std::size_t> shown;
  const auto add = [&](std::size_t key) {
    const bool fits = key < keys && shown.size() < limits::familyWindowKeys;
    if (fits && std::find(shown.begin(), shown.end(), key) == shown.end()) shown.push_back(key);
  };
  add(worst.x);
  add(worst.y);
  for (std::size_t distance = 0; distance < limits::familyWindowKeys; ++distance) {
    for (const std::size_t centre : {selected.x, selected.y}) {
      add(centre + distance);
      if (distance <= centre) add(centre - distance);
    }
  }
  std::sort(shown.begin(), shown.end());
  return shown;
}

JsonObject describePage(const Family& family, const std::vector<std::size_t>& keys,
                        const CollisionSearch& selected, FunctionPage page) {
  const std::size_t room = std::min(limits::familyWindowFunctions, limits::familyWindowValues / keys.size());
  const std::size_t listed = page.onlyColliding ? selected.functions().size() : family.count();
  const std::size_t first = page.first < listed ? page.first : 0;
  const KeyPair pair = selected.pair();
  JsonArray functions;
  for (std::size_t place = first; place < listed && place - first < room; ++place) {
    const auto function =
        static_cast<std::uint32_t>(page.onlyColliding ? selected.functions()[place] : place);
    JsonArray values;
    for (const std::size_t key : keys) values.push(family.value(function, key));
    functions.push(
        JsonObject{{"label", family.label(function)},
                   {"values", values},
                   {"collides", family.value(function, pair.x) == family.value(function, pair.y)}});
  }
  return {{"functions", functions}, {"first", first + 1}, {"listed", listed}, {"pageSize", room}};
}

}  // namespace

FunctionPage readFunctionPage(const Scenario& scenario) {
  return {static_cast<std::uint32_t>(scenario.integer("first") - 1), scenario.chosen("only") == "colliding"};
}

JsonObject describeWindow(const Family& family, const PairCounts& counts, const CollisionSearch& selected,
                          FunctionPage page) {
  const std::vector<std::size_t> shown = windowKeys(family.keys().size(), selected.pair(), counts.worst());
  JsonArray keys;
  JsonArray spellings;
  JsonArray labels;
  JsonArray collisions;
  for (const std::size_t x : shown) {
    keys.push(family.keys()[x].text);
    spellings.push(spellKey(family.keys()[x]));
    labels.push(family.keyLabel(x));
    JsonArray row;
    for (const std::size_t y : shown) row.push(x == y ? Json() : Json(counts.at({x, y})));
    collisions.push(row);
  }
  return JsonObject{{"keys", keys}, {"spellings", spellings}, {"labels", labels}, {"collisions", collisions}}
      .addAll(describePage(family, shown, selected, page));
}

Json describeOverview(const Family& family, const PairCounts& counts, KeyPair selected) {
  const std::size_t keys = family.keys().size();
  if (keys <= limits::familyWindowKeys) return {};
  const std::size_t block = (keys - 1) / limits::familyOverviewBlocks + 1;
  const std::size_t side = (keys - 1) / block + 1;
  // Three numbers for each block: the collisions of its worst pair, and that pair.
  std::vector<std::uint32_t> blocks(3 * side * side);
  for (std::uint32_t x = 0; x < keys; ++x) {
    for (std::uint32_t y = 0; y < keys; ++y) {
      std::uint32_t* const worst = &blocks[3 * (x / block * side + y / block)];
      if (x == y || (worst[1] != worst[2] && counts.at({x, y}) <= worst[0])) continue;
      worst[0] = counts.at({x, y});
      worst[1] = x;
      worst[2] = y;
    }
  }
  JsonArray spellings;
  for (const Key& key : family.keys()) spellings.push(spellKey(key));
  return JsonObject{{"block", block},
                    {"side", side},
                    {"blocks", blocks},
                    {"spellings", spellings},
                    {"selected", JsonArray().push(selected.x / block).push(selected.y / block)}};
}

}  // namespace hashlab
