// Marks a filled-in table or an order of inserts for the page, which hands back the exercise's scenario.
#include <algorithm>

#include "subjects/subject.hpp"
#include "subjects/table/exam/blame.hpp"
#include "subjects/table/fields.hpp"

namespace hashlab {
namespace {

constexpr std::string_view tombstoneSign = "†";

KeyId insertedKey(const WorkedTable& worked, std::string_view text, std::string_view field) {
  for (const KeyId key : worked.order()) {
    if (worked.keys()[key].text == text) return key;
  }
  refuseToMark(field);
}

Json slotOrNull(Slot slot) { return slot == noSlot ? Json() : Json(slot); }

// `placed` lists POSITION:KEY or POSITION:†KEY, each chain from its front. Positions count from 0, and go on
// in a second table.
Placement readPlaced(const WorkedTable& worked, const std::string& text) {
  Placement table = worked.empty();
  for (const std::string_view item : splitList(text)) {
    const std::size_t colon = item.find(':');
    if (colon > 3 || !isDigits(item.substr(0, colon))) refuseToMark("placed");
    const auto slot = static_cast<Slot>(std::stoi(std::string(item.substr(0, colon))));
    std::string_view name = item.substr(colon + 1);
    const bool isBuried = name.starts_with(tombstoneSign);
    if (isBuried) name.remove_prefix(tombstoneSign.size());
    const KeyId key = insertedKey(worked, name, "placed");
    if (slot >= table.slots.size() || table.slotOf(key) != noSlot ||
        (worked.isChained() ? isBuried : !table.slots[slot].empty()))
      refuseToMark("placed");
    table.slots[slot].push_back(key);
    table.buried[key] = isBuried ? 1 : 0;
  }
  return table;
}

class TableMarking final : public Job {
 public:
  explicit TableMarking(Scenario& scenario)
      : worked_(scenario),
        given_(readPlaced(worked_, scenario.source("placed").text)),
        blame_(worked_, given_) {}

  bool advance() override { return blame_.advance(); }
  [[nodiscard]] double progress() const override { return 0; }

  [[nodiscard]] JsonObject result() const override {
    const Placement& solution = worked_.solution();
    JsonArray marks;
    std::size_t mistakes = 0;
    for (const KeyId key : worked_.order()) {
      const char* wrong = blame_.isMistake(key) ? "mistake" : "follow-on";
      mistakes += blame_.isMistake(key) ? 1 : 0;
      marks.push(JsonObject{{"key", worked_.keys()[key].text},
                            {"verdict", blame_.isRight(key) ? "right" : wrong},
                            {"slot", slotOrNull(given_.slotOf(key))},
                            {"wanted", slotOrNull(solution.slotOf(key))},
                            {"isBuried", solution.buried[key] != 0}});
    }
    return {{"marks", marks}, {"correct", marks.size() - mistakes}, {"total", marks.size()}};
  }

 private:
  WorkedTable worked_;
  Placement given_;
  Blame blame_;
};

class OrderMarking final : public Job {
 public:
  explicit OrderMarking(Scenario& scenario) : worked_(scenario), reached_(worked_.empty()) {
    const std::string text = scenario.source("order").text;
    for (const std::string_view name : splitList(text)) order_.push_back(insertedKey(worked_, name, "order"));
    const std::vector<KeyId>& all = worked_.order();
    if (!std::is_permutation(order_.begin(), order_.end(), all.begin(), all.end())) refuseToMark("order");
    for (const KeyId key : order_) reached_ = worked_.after(reached_, {Verb::Insert, key, {}});
  }

  bool advance() override { return true; }
  [[nodiscard]] double progress() const override { return 1; }

  [[nodiscard]] JsonObject result() const override {
    const auto stray = std::find_if(order_.begin(), order_.end(), [&](KeyId key) {
      return !reached_.agreesWith(worked_.solution(), key, order_);
    });
    const bool isRight = stray == order_.end();
    return {{"stray", isRight ? Json() : Json(describe(*stray))}, {"correct", isRight ? 1 : 0}, {"total", 1}};
  }

 private:
  // The first key that ends elsewhere, and why.
  [[nodiscard]] JsonObject describe(KeyId key) const {
    const Placement& wanted = worked_.solution();
    const Slot slot = reached_.slotOf(key);
    const char* reason = slot == noSlot ? "stuck" : "ends";
    KeyId other = noKey;
    if (slot == wanted.slotOf(key)) {
      other = reached_.firstCrossed(wanted, key, order_);
      if (other != noKey) reason = reached_.precedes(key, other) ? "ahead" : "behind";
    } else if (worked_.keysStay() && !worked_.isChained()) {
      // Every key before it is in place, so it has taken the slot of one that is yet to come.
      other = wanted.firstIn(slot);
      if (other != noKey) reason = "early";
    }
    return {{"key", worked_.keys()[key].text},
            {"reason", reason},
            {"slot", slotOrNull(slot)},
            {"wanted", slotOrNull(wanted.slotOf(key))},
            {"other", other == noKey ? Json() : Json(worked_.keys()[other].text)}};
  }

  WorkedTable worked_;
  std::vector<KeyId> order_;
  Placement reached_;
};

}  // namespace

Subject tableMarkingSubject() {
  std::vector<Field> fields = tableFields();
  fields.push_back(Field::text("placed"));
  fields.push_back(Field::text("order"));
  const auto start = [](Scenario& scenario) {
    return scenario.has("order") ? startJob<OrderMarking>(scenario) : startJob<TableMarking>(scenario);
  };
  return {.name = "table-marking", .fields = fields, .start = start, .isListed = false};
}

}  // namespace hashlab
