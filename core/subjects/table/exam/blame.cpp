#include "subjects/table/exam/blame.hpp"

#include <algorithm>

#include "subjects/table/limits.hpp"

namespace hashlab {
namespace {

constexpr std::size_t storiesPerSlice = 20;
// More than any count of keys.
constexpr std::size_t pastKeys = limits::markedOperations + 1;

bool holds(const std::vector<KeyId>& keys, KeyId key) {
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

// As if `key` had not made its move: the keys that it drove out, or that followed it, are back.
Placement withoutWakeOf(KeyId key, const Operation& operation, const Placement& before, Placement after) {
  std::vector<KeyId> wake{key};
  while (wake.size() < before.buried.size()) {
    const KeyId next = operation.verb == Verb::Insert ? before.firstIn(after.slotOf(wake.back()))
                                                      : after.firstIn(before.slotOf(wake.back()));
    if (next == noKey || next == operation.key || holds(wake, next)) break;
    wake.push_back(next);
  }
  for (const KeyId moved : wake) after.remove(moved);
  for (const KeyId moved : std::span(wake).subspan(1)) {
    after.slots[before.slotOf(moved)] = {moved};
    after.buried[moved] = before.buried[moved];
  }
  return after;
}

}  // namespace

Blame::Blame(WorkedTable& worked, const Placement& given)
    : worked_(worked), given_(given), stories_{{worked.empty(), {}}} {
  for (KeyId key = 0; key < worked.keys().size(); ++key)
    rights_.push_back(isAsGiven(worked.solution(), key) ? 1 : 0);
}

bool Blame::advance() {
  for (std::size_t slice = 0; slice < storiesPerSlice && done_ < worked_.operations().size(); ++slice) {
    extend(stories_.back());
    stories_.pop_back();
    if (stories_.empty()) finishOperation();
  }
  return done_ == worked_.operations().size();
}

bool Blame::isRight(KeyId key) const { return rights_[key] != 0; }

bool Blame::isMistake(KeyId key) const {
  const Story& best = stories_.front();
  return !isRight(key) && (holds(best.slips, key) || !isAsGiven(best.table, key));
}

std::size_t Blame::wrongSlipsIn(const Story& story) const {
  return std::count_if(story.slips.begin(), story.slips.end(), [&](KeyId key) { return !isRight(key); });
}

std::size_t Blame::costOf(const Story& story) const {
  const std::size_t slips = story.slips.size();
  return slips * pastKeys + slips - wrongSlipsIn(story);
}

bool Blame::isAsGiven(const Placement& table, KeyId key) const {
  return table.agreesWith(given_, key, worked_.order());
}

bool Blame::isDeletedWithin(KeyId key, std::size_t operations) const {
  const std::span some = std::span(worked_.operations()).first(operations);
  return std::any_of(some.begin(), some.end(), [&](const Operation& operation) {
    return operation.verb == Verb::Delete && operation.key == key;
  });
}

void Blame::extend(const Story& story) {
  const Operation& operation = worked_.operations()[done_];
  const Story ruled{worked_.after(story.table, operation), story.slips};
  if (worked_.keysStay() && !isDeletedWithin(operation.key, worked_.operations().size())) {
    if (isAsGiven(ruled.table, operation.key)) return keep(ruled);
    return slip(story, operation.key);
  }
  keep(ruled);
  slip(story, operation.key);
  if (worked_.keysStay()) return;
  for (const KeyId key : worked_.order()) {
    if (ruled.table.slotOf(key) == story.table.slotOf(key) || isAsGiven(ruled.table, key)) continue;
    slip(ruled, key);
    if (key != operation.key)
      slip({withoutWakeOf(key, operation, story.table, ruled.table), story.slips}, key);
  }
}

// A key whose slot is taken in this way goes where the student has it too.
void Blame::slip(Story story, KeyId key) {
  Placement& table = story.table;
  for (KeyId moving = key; moving != noKey;) {
    if (!holds(story.slips, moving)) story.slips.push_back(moving);
    table.remove(moving);
    const Slot slot = given_.slotOf(moving);
    if (slot == noSlot) break;
    const KeyId resident = worked_.isChained() ? noKey : table.firstIn(slot);
    if (resident != noKey) table.remove(resident);
    std::vector<KeyId>& chain = table.slots[slot];
    const auto follows = [&](KeyId other) {
      return given_.slotOf(other) == slot && given_.precedes(moving, other);
    };
    chain.insert(std::find_if(chain.begin(), chain.end(), follows), moving);
    table.buried[moving] = isDeletedWithin(moving, done_ + 1) ? given_.buried[moving] : 0;
    // A deleted key that the student has nowhere was overwritten by this slip, and needs none of its own.
    const bool isGone =
        given_.slotOf(resident) == noSlot && isDeletedWithin(resident, worked_.operations().size());
    moving = isGone ? noKey : resident;
  }
  // A key that is right departs from the rule only to make up for an earlier mistake.
  if (wrongSlipsIn(story) > 0) keep(story);
}

void Blame::keep(const Story& story) {
  const auto [place, isNew] =
      places_.emplace(story.table.spelling(), static_cast<std::uint32_t>(next_.size()));
  if (isNew) next_.push_back(story);
  if (costOf(story) < costOf(next_[place->second])) next_[place->second].slips = story.slips;
}

// The likeliest story comes first; in the end, of those that explain most of the student's table.
void Blame::finishOperation() {
  const bool isLast = ++done_ == worked_.operations().size();
  std::vector<std::uint32_t> ranked;
  std::vector<std::size_t> costs;
  for (const Story& story : next_) {
    std::size_t cost = costOf(story);
    for (const KeyId key : worked_.order())
      cost += isLast && !isAsGiven(story.table, key) ? pastKeys * pastKeys : 0;
    const auto isLess = [&](std::size_t own, std::uint32_t other) { return own < costs[other]; };
    ranked.insert(std::upper_bound(ranked.begin(), ranked.end(), cost, isLess), costs.size());
    if (ranked.size() > limits::markingStories) ranked.pop_back();
    costs.push_back(cost);
  }
  for (const std::uint32_t index : ranked) stories_.push_back(next_[index]);
  next_.clear();
  places_.clear();
}

}  // namespace hashlab
