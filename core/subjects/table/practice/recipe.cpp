// The recipes of every topic that is a table.
#include <algorithm>

#include "base/text.hpp"
#include "quiz/recipe.hpp"
#include "subjects/table/exam/insights.hpp"
#include "subjects/table/fields.hpp"
#include "subjects/table/limits.hpp"
#include "subjects/table/practice/rehearsal.hpp"

namespace hashlab {
namespace {

struct TableTopic {
  std::string_view name;
  // Of several, the lecturer may choose.
  std::string_view strategies;
  Drill drill;
  std::string_view insights;
  std::string_view forms = "steps table understanding";
  // In place of the drill's where only the final table is asked for, which no search shows in.
  std::string_view tableScript = {};
  std::string_view tablePoints = {};
  // The points where deleting reinserts, if they are others.
  std::string_view mendingPoints = {};
  // For a table that is to grow, by level.
  std::string_view maxLoad = {};
  std::string_view grow = {};
};

// Besides these, each strategy is a topic.
constexpr TableTopic sharedTopics[]{
    {.name = "deletion",
     .strategies = "linear quadratic double",
     .drill = {"7|7|11", "iiiidf|iiiiidfi|iiiiiiiddfim", "tombstone|tombstone reuse", lineWhenHard, 9},
     .insights = "loses buried-misses miss dearest",
     .tableScript = "iiiiddi|iiiiiddi|iiiiiiiddii",
     .tablePoints = "reuse|reuse collision",
     .mendingPoints = "gap"},
    {.name = "resizing",
     .strategies = "linear quadratic double chaining",
     .drill = {"4|5|7", "iiii|iiiiif|iiiiiiif", "growth|growth collision", "", 10},
     .insights = "until-growth why-move twice-the-slots same-home miss",
     .maxLoad = "3/4|3/4|2/3",
     .grow = "2m|2m + 1|2m + 3"},
    {.name = "hash",
     .strategies = "chaining",
     .drill = {"7|11|13", "iiii|iiiii|iiiiii", "collision|collision negative",
               "k mod m|(Ak + B) mod m|((Ak + B) mod 53) mod m", 11, "1|-20"},
     .insights = "same-home pigeonhole multiples dearest"},
};

// Those of the strategy's fields that apply, or all that may if the lecturer chooses the strategy.
std::vector<Field> fixableIn(const TableTopic& topic) {
  const std::string_view names = topic.strategies;
  const bool isChosen = splitList(names).size() > 1;
  std::vector<Field> fixable{exerciseSize(), pickFields(tableFields(), "hash").front()};
  if (isChosen) fixable.push_back(Field::choice("strategy", names));
  const std::string resizing = topic.grow.empty() ? "" : "max-load grow ";
  for (Field field : pickFields(tableFields(), resizing + "hash2 probe chain chain-end deletion reuse")) {
    const std::vector<std::string_view> own = splitList(names);
    const auto takes = [&](std::string_view name) { return isListed(name, field.conditions[0].values); };
    if (std::none_of(own.begin(), own.end(), takes)) continue;
    if (!isChosen) field.conditions.clear();
    // An exercise's searches find what is stored.
    if (field.name == "deletion") field.choices = "tombstone reinsert";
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
    strategy_ =
        &strategyNamed("strategy", given.applies("strategy") ? given.chosen("strategy") : topic.strategies);
    size_ = given.has("size") ? given.integer("size") : std::stoi(atLevel(topic.drill.sizes));
    if (const std::optional<SlotRange> own = strategy_->hashes ? wishes.slotsBeyond(size_) : std::nullopt) {
      if (!given.has("size")) size_ = static_cast<std::int64_t>(own->size);
      if (own->first > 0) set("first-slot", "1");
    }
    const bool mends = !topic.mendingPoints.empty() && given.chosen("deletion") == "reinsert";
    if (wishes.form == ExerciseForm::Table && !topic.tableScript.empty()) {
      topic_.drill.script = topic.tableScript;
      topic_.drill.points = topic.tablePoints;
    }
    points = splitList(mends ? topic.mendingPoints : partOf(topic_.drill.points, wishes.level));
    if (points.empty()) points = {strategy_->hashes ? "collision" : "outside"};
    if (wishes.form == ExerciseForm::Order) {
      std::erase(points, "gap");
      points.insert(points.begin(), "order");
    }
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
    inserted_.clear();
    buried_.clear();
    for (const char letter : script_) {
      const Verb verb = letter == 'i' ? Verb::Insert : letter == 'd' ? Verb::Delete : Verb::Search;
      const bool isNew = letter == 'i' || letter == 'm' || stored.empty();
      const KeyId key = isNew ? fresh++ : stored[random.below(stored.size())];
      if (letter == 'i') stored.push_back(key);
      if (letter == 'd') std::erase(stored, key);
      if (letter == 'i') list(numbers[key]);
      if (letter == 'd' && strategy_->leavesTombstones()) buried_.push_back(keys[key].text);
      if (!rehearsal.apply({verb, key, std::nullopt})) return {};
      if (verb != lastVerb) {
        ops += (lastVerb ? "; " : "") + std::string(nameOf(verb));
      }
      ops += ' ' + keys[key].text;
      lastVerb = verb;
    }
    set("ops", ops);
    if (wishes_.form == ExerciseForm::Order) {
      std::vector<KeyId> listed;
      for (const std::int64_t number : inserted_) listed.push_back(keys.add(integerKey(number)));
      rehearsal.tryOtherOrders(listed);
    }
    return rehearsal.points();
  }

  [[nodiscard]] std::vector<Question> understanding(Random& random) const override {
    return tableInsights(scenario(), topic_.insights, random);
  }

  // There is a tombstone for every delete, so that their number does not tell how many are left.
  [[nodiscard]] JsonObject pieces() const override {
    JsonArray keys;
    for (const std::int64_t number : inserted_) keys.push(integerKey(number).text);
    const bool buries = setup_->conventions.deletion == Deletion::Tombstone;
    return {{"keys", keys}, {"tombstones", buries ? Json(buried_) : Json(JsonArray())}};
  }

 private:
  [[nodiscard]] std::string atLevel(std::string_view parts) const {
    return std::string(partOf(parts, wishes_.level));
  }

  // By size where the order is the question.
  void list(std::int64_t number) {
    const bool sorts = wishes_.form == ExerciseForm::Order;
    inserted_.insert(sorts ? std::upper_bound(inserted_.begin(), inserted_.end(), number) : inserted_.end(),
                     number);
  }

  std::string drawHash(Random& random) {
    std::string hash;
    for (const char letter : atLevel(topic_.drill.hash)) {
      if (letter == 'L' && !wishes_.given.has("hash")) lowest_ = 10 * (1 + random.below(8));
      hash += letter == 'A'   ? std::to_string(2 + random.below(4))
              : letter == 'B' ? std::to_string(1 + random.below(9))
              : letter == 'L' ? std::to_string(lowest_)
                              : std::string(1, letter);
    }
    return hash.empty() ? std::string(strategy_->hash) : hash;
  }

  void drawSetup(Random& random) {
    set("strategy", strategy_->name);
    set("size", std::to_string(size_));
    take("hash", drawHash(random));
    if (!topic_.grow.empty()) {
      take("max-load", atLevel(topic_.maxLoad));
      take("grow", atLevel(topic_.grow));
    }
    for (const std::string_view field : splitList("hash2 probe chain chain-end deletion reuse")) {
      if (wishes_.given.applies(field)) take(field);
    }
    if (!strategy_->hash2.empty()) take("hash2", strategy_->hash2);
    Scenario read = scenario();
    setup_ = readTableSetups(read).front();
    script_ = atLevel(topic_.drill.script);
    if (wishes_.form == ExerciseForm::Table)
      std::erase_if(script_, [](char letter) { return letter != 'i' && letter != 'd'; });
    if (wishes_.form == ExerciseForm::Order)
      std::erase_if(script_, [](char letter) { return letter != 'i'; });
    fitScript();
  }

  // A lecturer's table may be too small for the usual inserts, or too large to grow by them.
  void fitScript() {
    const std::size_t usual = std::min(script_.find_first_not_of('i'), script_.size());
    std::size_t inserts = usual;
    if (!topic_.grow.empty()) {
      while (inserts < limits::exerciseKeys && !setup_->resizing.isOverfull(inserts, size_)) ++inserts;
    } else if (!strategy_->isChained()) {
      inserts = std::min<std::size_t>(usual, size_ * strategy_->tables() - 1);
    }
    script_.replace(0, usual, inserts, 'i');
  }

  std::vector<std::int64_t> drawNumbers(Random& random) const {
    const auto count = static_cast<std::int64_t>(script_.size());
    if (!strategy_->hashes) return drawDistinct(random, count, lowest_, lowest_ + std::max(size_ + 3, count));
    return drawDistinct(random, count, std::stoi(atLevel(topic_.drill.leastKey)), 99);
  }

  TableTopic topic_;
  const Strategy* strategy_;
  std::int64_t size_;
  std::int64_t lowest_ = 0;
  std::optional<TableSetup> setup_;
  std::string script_;
  std::size_t tries_ = 0;
  // In the last try.
  std::vector<std::int64_t> inserted_;
  std::vector<std::string> buried_;
};

Topic topicOf(const TableTopic& topic) {
  const auto recipe = [topic](const Wishes& wishes) { return std::make_unique<TableRecipe>(wishes, topic); };
  return {topic.name, fixableIn(topic), recipe, topic.drill.stream, topic.forms};
}

}  // namespace

Topic strategyTopic(const Strategy& strategy) {
  TableTopic topic{strategy.name, strategy.name, strategy.drill, strategy.insights};
  // Without collisions, every order gives the same table.
  if (strategy.hashes) topic.forms = "steps table order understanding";
  return topicOf(topic);
}

std::vector<Topic> tableTopics() {
  std::vector<Topic> topics;
  for (const Strategy& strategy : strategies()) {
    // The first stream is the default topic's, which heads the menu.
    topics.insert(strategy.drill.stream == 0U ? topics.begin() : topics.end(), strategyTopic(strategy));
  }
  for (const TableTopic& topic : sharedTopics) topics.push_back(topicOf(topic));
  return topics;
}

}  // namespace hashlab
