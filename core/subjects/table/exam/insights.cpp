#include "subjects/table/exam/insights.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "numbers/primes.hpp"
#include "quiz/understanding.hpp"
#include "subjects/table/fields.hpp"
#include "subjects/table/limits.hpp"

namespace hashlab {
namespace {

// Each names the method that it speaks of, so that no convention can make it false. The first choice is
// right.
constexpr std::pair<std::string_view, std::string_view> inWords[]{
    {"long-clusters", "more-homes favoured-slots keys-drift"},
    {"shared-path", "whole-path home-only first-two"},
    {"brent-gain", "cheaper-hits cheaper-inserts fewer-slots"},
    {"robin-gain", "longest-way mean-way used-slots"},
    {"chain-company", "other-homes own-home smaller-keys"},
    {"three-in-two", "new-functions settles-down slot-shared"},
    {"past-full", "chains-lengthen inserts-fail keys-replaced"},
    {"buried-misses", "as-dear half-as-dear twice-as-dear"},
    {"why-move", "homes-change to-sort to-spread"},
    {"long-keys", "too-many-slots too-many-collisions too-slow"},
    {"twice-the-slots", "load-halves load-stays load-doubles"},
};

constexpr std::size_t mostOptions = 3;
constexpr KeyId mostKeysToCome = 200;

class Insights {
 public:
  Insights(Scenario& scenario, Random& random) : random_(random) {
    TableSetup setup = readTableSetups(scenario).front();
    const std::vector<Operation> operations = readOperations(scenario, keys_);
    const KeyId used = keys_.size();
    for (std::int64_t number = 1; number < 100; ++number) {
      if (const KeyId key = keys_.add(integerKey(number)); key >= used) absent_.push_back(key);
    }
    dictionary_ = std::make_unique<Dictionary>(std::move(setup), keys_);
    dictionary_->mute();
    for (const Operation& operation : operations) dictionary_->apply(operation);
    step_ = dictionary_->recorder().stepCount();
    for (Slot slot = 0; slot < table().slotCount(); ++slot) {
      for (const KeyId key : table().cell(slot).keys) stored_.push_back(key);
    }
    shuffle(random, stored_);
    shuffle(random, absent_);
  }

  std::optional<Question> ask(std::string_view name) {
    for (const auto& [known, choices] : inWords) {
      if (known == name) return choiceInWords(step_, name, choices, {{"size", size()}}, random_);
    }
    using Maker = std::optional<Question> (Insights::*)();
    constexpr std::pair<std::string_view, Maker> makers[]{{"miss", &Insights::miss},
                                                          {"dearest", &Insights::dearest},
                                                          {"loses", &Insights::loses},
                                                          {"same-home", &Insights::sameHome},
                                                          {"landing", &Insights::landing},
                                                          {"reach", &Insights::reach},
                                                          {"bad-step", &Insights::badStep},
                                                          {"until-growth", &Insights::untilGrowth},
                                                          {"multiples", &Insights::multiples},
                                                          {"key-range", &Insights::keyRange},
                                                          {"pigeonhole", &Insights::pigeonhole}};
    try {
      for (const auto& [known, make] : makers) {
        if (known == name) return (this->*make)();
      }
    } catch (const InputError&) {
      // A lecturer's formula may have no value for a key or a try that the exercise does not use.
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] const Table& table() const { return dictionary_->table(); }
  [[nodiscard]] const FormulaHashes& hashes() const { return dictionary_->hashes(); }
  [[nodiscard]] const Strategy& strategy() const { return dictionary_->strategy(); }
  [[nodiscard]] Slot size() const { return dictionary_->size(); }
  [[nodiscard]] const std::string& textOf(KeyId key) const { return keys_[key].text; }
  Recorder::Tally search(KeyId key) { return dictionary_->apply({Verb::Search, key, {}}).tally; }

  [[nodiscard]] std::string spell(const std::vector<Slot>& slots) const {
    std::vector<std::string> names;
    for (const Slot slot : slots) {
      const std::string number = std::to_string(hashes().numberOf(slot % size()));
      names.push_back(strategy().isPair() ? (slot < size() ? "T₁[" : "T₂[") + number + ']' : number);
    }
    return join(names, ", ");
  }

  // Empty unless there is a right option and a wrong one.
  std::optional<Question> among(std::string_view name, KeyId right, std::vector<Option> wrong,
                                const JsonObject& facts) {
    if (right == noKey || wrong.empty()) return std::nullopt;
    wrong.resize(std::min(wrong.size(), mostOptions - 1));
    wrong.insert(wrong.begin(), {textOf(right)});
    return choiceAmong(step_, name, wrong, JsonObject(facts).add("right", textOf(right)), random_);
  }

  // The longest search that can be done by hand, and that neither gives up nor comes to a slot twice.
  std::optional<Question> miss() {
    KeyId chosen = noKey;
    Recorder::Tally longest;
    for (const KeyId key : absent_) {
      const Recorder::Tally tally = search(key);
      const std::set<Slot> different(tally.visited.begin(), tally.visited.end());
      const bool ends = !hashes().formulas().probe || tally.probes < hashes().tries();
      if (!ends || different.size() < tally.visited.size() || tally.probes > limits::exerciseProbes) continue;
      if (tally.probes <= longest.probes) continue;
      chosen = key;
      longest = tally;
    }
    if (chosen == noKey) return std::nullopt;
    const auto probes = static_cast<std::int64_t>(longest.probes);
    JsonObject facts{{"key", textOf(chosen)}, {"slots", spell(longest.visited)}};
    if (strategy().isChained()) {
      const std::size_t length = table().cell(longest.visited.front()).keys.size();
      return howMany(step_, "chain-miss", probes, facts.add("length", length));
    }
    return howMany(step_, "miss", probes, facts).explain(probes - 1, "last-look");
  }

  std::optional<Question> dearest() {
    KeyId right = noKey;
    std::uint64_t most = 0;
    for (const KeyId key : stored_) {
      if (search(key).probes <= most) continue;
      right = key;
      most = search(key).probes;
    }
    std::vector<Option> wrong;
    for (const KeyId key : stored_) {
      const std::uint64_t probes = search(key).probes;
      if (probes < most) wrong.push_back({textOf(key), "found-sooner", {{"probes", probes}}});
    }
    return among("dearest", right, wrong, {{"most", most}});
  }

  std::optional<Question> loses() {
    if (!hashes().formulas().probe) return std::nullopt;
    std::map<Slot, KeyId> passers;
    for (const KeyId key : stored_) {
      const std::vector<Slot> visited = search(key).visited;
      for (const Slot slot : std::span(visited).first(visited.size() - 1)) passers.emplace(slot, key);
    }
    KeyId right = noKey;
    JsonObject facts;
    std::vector<Option> wrong;
    for (const KeyId key : stored_) {
      const Slot slot = search(key).visited.back();
      if (!passers.contains(slot)) {
        wrong.push_back({textOf(key), "never-passed", {{"own", spell({slot})}}});
      } else if (right == noKey) {
        right = key;
        facts = {{"slot", spell({slot})}, {"lost", textOf(passers.at(slot))}};
      }
    }
    return among("loses", right, wrong, facts);
  }

  std::optional<Question> sameHome() {
    if (stored_.empty()) return std::nullopt;
    const Slot home = hashes().home(stored_.back());
    KeyId right = noKey;
    std::vector<Option> wrong;
    for (const KeyId key : absent_) {
      const Slot own = hashes().home(key);
      if (own == home) right = key;
      if (own != home) wrong.push_back({textOf(key), "other-home", {{"own", spell({own})}}});
    }
    return among("same-home", right, wrong, {{"key", textOf(stored_.back())}, {"slot", spell({home})}});
  }

  // The empty slot that the most homes lead to.
  std::optional<Question> landing() {
    if (!dictionary_->missDependsOnHomeOnly()) return std::nullopt;
    std::vector<std::vector<Slot>> homes(size());
    for (Slot home = 0; home < size(); ++home) {
      if (table().cell(home).deleted) return std::nullopt;
      const Slot end = dictionary_->slotsOfMissFrom(home).back();
      if (!table().cell(end).isUsed()) homes[end].push_back(home);
    }
    const auto most = std::max_element(homes.begin(), homes.end(), [](const auto& left, const auto& right) {
      return left.size() < right.size();
    });
    const auto slot = static_cast<Slot>(most - homes.begin());
    const auto count = static_cast<std::int64_t>(most->size());
    if (count < 2) return std::nullopt;
    Question question = howMany(step_, "landing", count, {{"slot", spell({slot})}, {"homes", spell(*most)}});
    question.explain(1, "passed-on");
    if (std::count(most->begin(), most->end(), slot) > 0) question.explain(count - 1, "own-home-too");
    return question;
  }

  std::optional<Question> reach() {
    const KeyId key = absent_.back();
    std::vector<Slot> slots;
    FormulaHashes::Path path = hashes().path(key);
    for (std::uint32_t attempt = 0; attempt < size(); ++attempt, path.advance()) {
      if (std::count(slots.begin(), slots.end(), path.slot()) == 0) slots.push_back(path.slot());
    }
    const JsonObject facts{{"key", textOf(key)}, {"size", size()}, {"slots", spell(slots)}};
    return howMany(step_, "reach", static_cast<std::int64_t>(slots.size()), facts)
        .explain(size(), "slots-repeat");
  }

  std::optional<Question> badStep() {
    // From 8 on, a size has two steps above 1 that reach every slot.
    Slot slots = std::max<Slot>(size(), 8) + random_.below(4);
    if (isPrime(slots)) ++slots;
    std::vector<Slot> steps(slots - 2);
    std::iota(steps.begin(), steps.end(), 2);
    shuffle(random_, steps);
    const Slot bad =
        *std::find_if(steps.begin(), steps.end(), [&](Slot step) { return std::gcd(step, slots) > 1; });
    std::vector<Option> options{{std::to_string(bad)}};
    for (const Slot step : steps) {
      if (std::gcd(step, slots) == 1 && options.size() < mostOptions)
        options.push_back({std::to_string(step), "coprime"});
    }
    const Slot factor = std::gcd(bad, slots);
    return choiceAmong(step_, "bad-step", options,
                       {{"slots", slots}, {"right", bad}, {"factor", factor}, {"reached", slots / factor}},
                       random_);
  }

  std::optional<Question> untilGrowth() {
    const Resizing& rule = dictionary_->setup().resizing;
    const KeyId keys = table().keyCount();
    KeyId most = keys;
    while (most < keys + mostKeysToCome && !rule.isOverfull(most + 1, size())) ++most;
    const bool fits = strategy().isChained() || most <= size();
    if (!rule.isOverfull(most + 1, size()) || !fits) return std::nullopt;
    return howMany(step_, "until-growth", most - keys,
                   {{"keys", keys}, {"most", most}, {"size", size()}, {"bound", rule.maxLoad->toString()}})
        .explain(most - keys + 1, "one-too-many")
        .explain(most, "keys-in-all");
  }

  std::optional<Question> multiples() {
    const auto factor = static_cast<std::int64_t>(2 + random_.below(4));
    const std::int64_t slots = factor * size();
    return howMany(step_, "multiples", size(), {{"slots", slots}, {"factor", factor}})
        .explain(slots, "remainders-too");
  }

  std::optional<Question> keyRange() {
    const auto low = static_cast<std::int64_t>(1900 + random_.below(50));
    const auto high = low + 20 + static_cast<std::int64_t>(random_.below(60));
    const JsonObject facts{{"low", low}, {"high", high}, {"keys", size()}};
    return howMany(step_, "key-range", high - low + 1, facts)
        .explain(high - low, "both-ends")
        .explain(size(), "every-possible");
  }

  std::optional<Question> pigeonhole() {
    return howMany(step_, "pigeonhole", size() + 1, {{"size", size()}}).explain(size(), "one-each");
  }

  Random& random_;
  KeyBook keys_;
  std::unique_ptr<Dictionary> dictionary_;
  // Each in a drawn order.
  std::vector<KeyId> stored_;
  std::vector<KeyId> absent_;
  std::size_t step_ = 0;
};

}  // namespace

std::vector<Question> tableInsights(Scenario scenario, std::string_view names, Random& random) {
  Insights insights(scenario, random);
  std::vector<std::string_view> wanted = splitList(names);
  for (const std::string_view name : splitList("pigeonhole twice-the-slots")) {
    if (!isListed(name, names)) wanted.push_back(name);
  }
  std::vector<Question> questions;
  for (const std::string_view name : wanted) {
    if (const std::optional<Question> question = insights.ask(name)) questions.push_back(*question);
  }
  return questions;
}

}  // namespace hashlab
