#include "subjects/table/algorithm/clusters.hpp"

namespace hashlab {

void Clusters::stepped(const Event& event) {
  if (isAny(event, "new-table redraw")) startTable();
  for (const Slot slot : dictionary_.recorder().written()) update(slot);
  if (isAny(event, "hash")) home_ = event.slot;
  if (home_ == noSlot || run_ == runAround(home_)) return;
  run_ = runAround(home_);
  changes_.push(JsonObject{
      {"from", dictionary_.recorder().steps().size()}, {"first", run_.first}, {"length", run_.length}});
}

void Clusters::startTable() {
  isUsed_.assign(dictionary_.size(), false);
  borders_.clear();
  home_ = noSlot;
  for (Slot slot = 0; slot < dictionary_.size(); ++slot) update(slot);
}

void Clusters::update(Slot slot) {
  if (isUsed_[slot] == dictionary_.table().cell(slot).isUsed()) return;
  isUsed_[slot] = !isUsed_[slot];
  for (const Slot border : {slot, (slot + 1) % dictionary_.size()}) {
    if (borders_.erase(border) == 0) borders_.insert(border);
  }
}

Clusters::Run Clusters::runAround(Slot slot) const {
  if (!isUsed_[slot] || borders_.empty()) return {};
  const auto next = borders_.upper_bound(slot);
  const Slot first = *std::prev(next == borders_.begin() ? borders_.end() : next);
  const Slot end = next == borders_.end() ? *borders_.begin() : *next;
  return {first, (end + dictionary_.size() - first) % dictionary_.size()};
}

}  // namespace hashlab
