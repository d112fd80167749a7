#include <algorithm>

#include "base/text.hpp"
#include "subjects/family/algorithm/key_set_census.hpp"
#include "subjects/family/algorithm/universe.hpp"
#include "subjects/family/limits.hpp"
#include "subjects/family/panel.hpp"

namespace hashlab {
namespace {

constexpr std::uint32_t fewestDefaultKeys = 3;
constexpr std::uint32_t mostDefaultKeys = 12;

// By default about m keys, which meets the condition n ≤ m, and not all, which leaves an absent one to try.
KeySet readKeySet(Scenario& scenario, const Family& family) {
  const std::vector<Key>& universe = family.keys();
  KeySet set;
  if (scenario.has("keys")) {
    for (const std::size_t place : readPlaces(scenario, "keys", universe)) {
      set.key = place;
      if (!set.storesKey()) {
        set.members.push_back(place);
      } else {
        scenario.warn("keys", "warning.family.repeated-key", {{"key", excerpt(universe[place].text)}});
      }
    }
    if (set.members.empty()) fail("keys", "error.theorems.no-keys");
  } else {
    const std::size_t wanted = std::clamp(family.size(), fewestDefaultKeys, mostDefaultKeys);
    const std::size_t count = std::clamp<std::size_t>(universe.size() - 1, 2, wanted);
    for (std::size_t place = 0; place < count; ++place) set.members.push_back(place);
  }
  set.key = set.members[0];
  if (scenario.has("key")) {
    const std::vector<std::size_t> places = readPlaces(scenario, "key", universe);
    if (places.size() != 1) fail("key", "error.theorems.not-one-key");
    set.key = places[0];
  }
  return set;
}

JsonObject describeNumber(const Number& number) {
  return {{"exact", number.toString()}, {"value", number.toDouble()}};
}

// The quantity `scale`·v + `shift`, for the values v of a tally.
struct Quantity {
  const Tally& tally;
  std::int64_t scale;
  std::int64_t shift;

  [[nodiscard]] std::int64_t of(std::int64_t value) const { return scale * value + shift; }
  [[nodiscard]] Number mean() const { return tally.mean() * scale + shift; }
  [[nodiscard]] std::int64_t lastUpTo(const Number& limit) const {
    return ((limit - shift) / scale).floor().toInt64().value_or(0);
  }
  [[nodiscard]] std::int64_t functionsUpTo(const Number& limit) const {
    return tally.between(0, lastUpTo(limit));
  }
};

// The bars are laid out from Markov's line, so that none lies on both sides of it.
JsonObject describeDistribution(const Quantity& quantity, const Number& bound) {
  const std::int64_t edge = quantity.lastUpTo(bound * 2) + 1;
  const std::int64_t highest = quantity.tally.highest();
  const std::int64_t width = std::max(highest, edge) / (limits::familyBars - 1) + 1;
  JsonArray bars;
  for (std::int64_t start = edge % width - width; start <= highest; start += width) {
    const std::int64_t first = std::max<std::int64_t>(start, 0);
    const std::int64_t last = start + width - 1;
    if (const std::int64_t functions = quantity.tally.between(first, last); functions > 0) {
      bars.push(
          JsonObject{{"from", quantity.of(first)}, {"to", quantity.of(last)}, {"functions", functions}});
    }
  }
  return {{"bars", bars},
          {"step", quantity.scale},
          {"mean", describeNumber(quantity.mean())},
          {"bound", describeNumber(bound)},
          {"markov", describeNumber(bound * 2)},
          {"within", quantity.functionsUpTo(bound * 2)}};
}

// `relation` is "≤", "≥" or ">". `unmet` names a condition of the theorem that does not hold, if any.
JsonObject inequality(const char* id, const Number& value, std::string_view relation, const Number& bound,
                      const char* unmet) {
  const bool holds = value == bound ? relation != ">" : (value < bound) == (relation == "≤");
  return {{"id", id},
          {"value", describeNumber(value)},
          {"relation", relation},
          {"bound", describeNumber(bound)},
          {"holds", holds},
          {"unmet", unmet != nullptr ? Json(unmet) : Json()}};
}

JsonObject describeTheorems(const Family& family, const KeySetCensus& census, const Number& c) {
  const KeySet& set = census.set();
  const auto n = static_cast<std::int64_t>(set.members.size());
  const Number m = family.size();
  const Quantity rivals{census.rivals(), 1, 0};
  const Quantity ordered{census.pairs(), 2, 0};
  const Quantity squares{census.pairs(), 2, n};
  const Number rivalBound = Number(set.storesKey() ? n - 1 : n) / m;
  const Number load = Number(n * (n - 1)) / m;
  const Number half = Number(1) / 2;
  const Number mean = ordered.mean();
  const auto chance = [&](const Quantity& quantity, const Number& most) {
    return Number(quantity.functionsUpTo(most)) / family.count();
  };

  const char* const universal = 1 < c ? "universal" : nullptr;
  JsonArray all;
  all.push(inequality(set.storesKey() ? "stored" : "absent", rivals.mean(), "≤", rivalBound, universal));
  all.push(inequality("pairs", mean / 2, "≤", load / 2, universal));
  all.push(inequality("squares", mean + n, "≤", load + n, universal));
  all.push(inequality("injective", chance(ordered, 0), "≥", 1 - load / 2, universal));
  all.push(inequality("linear", chance(squares, 4 * n - 1), ">", half, m < n ? "room" : universal));
  all.push(inequality("ordered", mean, "≤", c * load, nullptr));
  all.push(inequality("markov", 1 - chance(ordered, (mean * 2).ceil() - 1), "≤", half,
                      mean == 0 ? "positive" : nullptr));
  all.push(inequality("half", chance(ordered, c * load * 2), "≥", half, nullptr));

  JsonArray keys;
  for (const std::size_t member : set.members) keys.push(spellKey(family.keys()[member]));
  return {{"keys", keys},
          {"key", spellKey(family.keys()[set.key])},
          {"label", family.keyLabel(set.key)},
          {"stored", set.storesKey()},
          {"delta", describeDistribution(rivals, rivalBound)},
          {"ordered", describeDistribution(ordered, c * load)},
          {"squares", describeDistribution(squares, load + n)},
          {"inequalities", all}};
}

class TheoremsPanel : public FamilyPanel {
 public:
  TheoremsPanel(const Family& family, KeySet set) : family_(family), census_(family, std::move(set)) {}

  bool advance(const Verdict& /*verdict*/) override {
    census_.advance();
    return census_.finished();
  }

  [[nodiscard]] double progress() const override { return census_.progress(); }

  [[nodiscard]] JsonObject result(const Verdict& verdict) const override {
    return {{"theorems", describeTheorems(family_, census_, verdict.leastC(family_))}};
  }

 private:
  const Family& family_;
  KeySetCensus census_;
};

}  // namespace

std::unique_ptr<FamilyPanel> theoremsPanel(Scenario& scenario, const Family& family) {
  return std::make_unique<TheoremsPanel>(family, readKeySet(scenario, family));
}

}  // namespace hashlab
