// The recipes of every topic that is a table.
#include <algorithm>

#include "base/text.hpp"
#include "quiz/recipe.hpp"
#include "subjects/table/fields.hpp"
#include "subjects/table/limits.hpp"
#include "subjects/table/practice/rehearsal.hpp"

namespace hashlab {
namespace {

// Each text has a part for each level, between bars.
struct TableTopic {
  std::string_view name;
  std::uint64_t stream;
  // Empty where the topic is the strategy. Of several, the lecturer may choose.
  std::string_view strategies;
  std::string_view sizes;
  // A letter an operation: insert a new key, find a stored one, miss an absent one, delete a stored one.
  std::string_view script;
  std::string_view points;
};

constexpr TableTopic ownTopics[]{
    {"linear", 0, "", "7|11|11", "iiii|iiiiiif|iiiiiiiifm", "wrap|wrap third-try"},
    {"chaining", 2, "", "5|7", "iiiif|iiiiiifm|iiiiiiiidfm", "collision|long-chain"},
    {"quadratic", 3, "", "7|11|13", "iiii|iiiiiif|iiiiiiiifm", "third-try|third-try wrap"},
    {"double", 4, "", "7|11|13", "iiii|iiiiiif|iiiiiiiifm", "own-step|own-step wrap|own-step wrap third-try"},
    {"brent", 5, "", "7|7|11", "iiii|iiiiif|iiiiiiiif", "displacement|displacement wrap"},
    {"robin-hood", 6, "", "7|7|11", "iiii|iiiiim|iiiiiiimd",
     "displacement|displacement wrap|displacement gap"},
    {"coalesced", 7, "", "7|7|11", "iiii|iiiiif|iiiiiiiifm", "coalescing|coalescing third-try"},
    {"cuckoo", 8, "", "5|5|5", "iiii|iiiiif|iiiiiif", "eviction-chain|eviction-chain|eviction-chain cycle"},
    {"direct", 1, "", "8|10|12", "iiii|iiiiif|iiiiiidfm", "outside"},
    {"deletion", 9, "linear quadratic double", "7|7|11", "iiiidf|iiiiidfi|iiiiiiiddfim",
     "tombstone|tombstone reuse"},
    {"resizing", 10, "linear quadratic double chaining", "4|5|7", "iiii|iiiiif|iiiiiiif",
     "growth|growth collision"},
    {"hash", 11, "chaining", "7|11|13", "iiii|iiiii|iiiiii", "collision|collision negative"},
};

// Those of the strategy's fields that apply, or all that may if the lecturer chooses the strategy.
std::vector<Field> fixableIn(const TableTopic& topic) {
  const std::string_view names = topic.strategies.empty() ? topic.name : topic.strategies;
  const bool isChosen = splitList(names).size() > 1;
  std::vector<Field> fixable{exerciseSize(), pickFields(tableFields(), "hash").front()};
  if (isChosen) fixable.push_back(Field::choice("strategy", names));
  const std::string resizing = topic.name == "resizing" ? "max-load grow " : "";
  for (Field field : pickFields(tableFields(), resizing + "hash2 probe chain chain-end deletion reuse")) {
    const std::vector<std::string_view> own = splitList(names);
    const auto takes = [&](std::string_view name) { return isListed(name, field.conditions[0].values); };
    if (std::none_of(own.begin(), own.end(), takes)) continue;
    if (!isChosen) field.conditions.clear();
    fixable.push_back(field);
  }
  return fixable;
}

// New formulas now and then, in case those drawn cannot show the points.
constexpr std::size_t triesPerSetup = 200;

class TableRecipe final : public Recipe {
 public:
  TableRecipe(const Wishes& wishes, const TableTopic& topic) : Recipe(wishes), topic_(topic) {
    const Scenario& given = wishes.given;
    const std::string_view own = topic.strategies.empty() ? topic.name : topic.strategies;
    strategy_ = &strategyNamed("strategy", given.applies("strategy") ? given.chosen("strategy") : own);
    size_ =
        given.has("size") ? given.integer("size") : std::stoi(std::string(partOf(topic.sizes, wishes.level)));
    const bool mends = is("deletion") && given.chosen("deletion") == "reinsert";
    points = splitList(mends ? "gap" : partOf(topic.points, wishes.level));
  }

  std::vector<std::string_view> draw(Random& random) override {
    if (tries_++ % triesPerSetup == 0) drawSetup(random);
    const std::vector<std::int64_t> numbers = drawNumbers(random);
    KeyBook keys;
    for (const std::int64_t number : numbers) keys.add(integerKey(number));
    Rehearsal rehearsal(*setup_, keys);
    std::vector<KeyId> stored;
    KeyId fresh = 0;
    std::string ops;
    std::optional<Verb> lastVerb;
    for (const char letter : script_) {
      const Verb verb = letter == 'i' ? Verb::Insert : letter == 'd' ? Verb::Delete : Verb::Search;
      const bool isNew = letter == 'i' || letter == 'm' || stored.empty();
      const KeyId key = isNew ? fresh++ : stored[random.below(stored.size())];
      if (letter == 'i') stored.push_back(key);
      if (letter == 'd') std::erase(stored, key);
      if (!rehearsal.apply({verb, key, std::nullopt})) return {};
      if (verb != lastVerb) {
        ops += (lastVerb ? "; " : "") + std::string(splitList(tableVerbs)[static_cast<std::size_t>(verb)]);
      }
      ops += ' ' + keys[key].text;
      lastVerb = verb;
    }
    set("ops", ops);
    return rehearsal.points();
  }

 private:
  [[nodiscard]] bool is(std::string_view name) const { return topic_.name == name; }

  std::string drawHash(Random& random) {
    const std::size_t level = wishes_.level;
    if (is("direct")) {
      lowest_ = level == 0 || wishes_.given.has("hash") ? 0 : 10 * (1 + random.below(8));
      return lowest_ == 0 ? "k" : "k - " + std::to_string(lowest_);
    }
    if (level < (is("hash") ? 1 : 2) || is("cuckoo") || is("resizing")) return "k mod m";
    const std::string factor = std::to_string(2 + random.below(4));
    const std::string line = '(' + factor + "k + " + std::to_string(1 + random.below(9)) + ')';
    return is("hash") && level == 2 ? '(' + line + " mod 53) mod m" : line + " mod m";
  }

  void drawSetup(Random& random) {
    set("strategy", strategy_->name);
    set("size", std::to_string(size_));
    take("hash", drawHash(random));
    if (is("resizing")) {
      take("max-load", partOf("3/4|3/4|2/3", wishes_.level));
      take("grow", partOf("2m|2m + 1|2m + 3", wishes_.level));
    }
    for (const std::string_view field : splitList("hash2 probe chain chain-end deletion reuse")) {
      if (wishes_.given.applies(field)) take(field);
    }
    if (!strategy_->hash2.empty()) take("hash2", strategy_->hash2);
    Scenario read = scenario();
    setup_ = readTableSetups(read).front();
    script_ = partOf(topic_.script, wishes_.level);
    fitScript();
  }

  // A lecturer's table may be too small for the usual inserts, or too large to grow by them.
  void fitScript() {
    const std::size_t usual = std::min(script_.find_first_not_of('i'), script_.size());
    std::size_t inserts = usual;
    if (is("resizing")) {
      while (inserts < limits::exerciseKeys && !setup_->resizing.isOverfull(inserts, size_)) ++inserts;
    } else if (!strategy_->chained) {
      inserts = std::min<std::size_t>(usual, size_ * strategy_->tables - 1);
    }
    script_.replace(0, usual, inserts, 'i');
  }

  std::vector<std::int64_t> drawNumbers(Random& random) const {
    const auto count = static_cast<std::int64_t>(script_.size());
    if (is("direct")) return drawDistinct(random, count, lowest_, lowest_ + std::max(size_ + 3, count));
    return drawDistinct(random, count, is("hash") && wishes_.level > 0 ? -20 : 1, 99);
  }

  const TableTopic& topic_;
  const Strategy* strategy_;
  std::int64_t size_;
  std::int64_t lowest_ = 0;
  std::optional<TableSetup> setup_;
  std::string script_;
  std::size_t tries_ = 0;
};

}  // namespace

std::vector<Topic> tableTopics() {
  std::vector<Topic> topics;
  for (const TableTopic& topic : ownTopics) {
    const auto recipe = [&](const Wishes& wishes) { return std::make_unique<TableRecipe>(wishes, topic); };
    topics.push_back({topic.name, fixableIn(topic), recipe, topic.stream});
  }
  return topics;
}

}  // namespace hashlab
