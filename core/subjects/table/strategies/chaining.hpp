#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "subjects/table/algorithm/column.hpp"
#include "subjects/table/algorithm/strategy.hpp"

namespace hashlab {

// Each slot heads a singly linked list. A key's number doubles as the address of its node.
template <class Hashes, class Observer>
class Chaining final : public Table {
 public:
  Chaining(Slot size, const Conventions& conventions, const Hashes& hashes, Observer& observer)
      : heads_(size), conventions_(conventions), hashes_(hashes), observer_(observer) {}

  Outcome insert(KeyId key) override {
    Place place = find(key);
    if (place.node == key) return Outcome::Present;
    if (conventions_.chain == ChainOrder::Head) place = {place.slot, noKey, heads_[place.slot], 0};
    link(key, place);
    observer_.wrote(place.slot);
    if (place.node == noKey) {
      observer_.note({place.index == 0 ? "first" : "append", key, place.slot, place.previous, place.index});
    } else {
      observer_.note({isSorted() ? "in-order" : "prepend", key, place.slot, place.node, place.index});
    }
    return Outcome::Inserted;
  }

  Outcome search(KeyId key) override {
    return findOrReport(key).node == key ? Outcome::Found : Outcome::Missing;
  }

  Outcome erase(KeyId key) override {
    const Place place = findOrReport(key);
    if (place.node != key) return Outcome::Missing;
    linkAt(place) = next_[key];
    --keyCount_;
    observer_.wrote(place.slot);
    observer_.note({"unlink", key, place.slot});
    return Outcome::Deleted;
  }

  void expect(std::span<const Slot> homes) const override { fetch(heads_.begin(), homes); }

  void load(const std::vector<Cell>& cells) override {
    for (Slot slot = 0; slot < slotCount(); ++slot) {
      KeyId previous = noKey;
      for (const KeyId key : cells[slot].keys) link(key, {slot, std::exchange(previous, key), noKey, 0});
    }
  }

  [[nodiscard]] Slot slotCount() const override { return heads_.size(); }

  [[nodiscard]] Cell cell(Slot slot) const override {
    Cell cell;
    for (KeyId node = heads_[slot]; node != noKey; node = next_[node]) cell.keys.push_back(node);
    return cell;
  }

 private:
  // Where a walk along a chain stopped: at `node`, or past the end if that is noKey.
  struct Place {
    Slot slot;
    KeyId previous;
    KeyId node;
    std::uint32_t index;
  };

  [[gnu::always_inline]] Place find(KeyId key) {
    observer_.hashed(key);
    const Slot slot = hashes_.home(key);
    observer_.enter(slot);
    Place place{slot, noKey, heads_[slot], 0};
    while (place.node != noKey) {
      const bool passed = isSorted() && hashes_.precedes(key, place.node);
      const char* mismatch = passed ? "larger" : "other";
      observer_.compare({place.node == key ? "match" : mismatch, key, slot, place.node, place.index});
      if (place.node == key || passed) return place;
      place = {slot, place.node, next_[place.node], place.index + 1};
    }
    if (endCounts(place)) observer_.compare({"null", key, slot, noKey, place.index});
    return place;
  }

  Place findOrReport(KeyId key) {
    const Place place = find(key);
    if (place.node == noKey && !endCounts(place)) {
      observer_.note({place.index == 0 ? "no-chain" : "chain-end", key, place.slot, noKey, place.index});
    }
    return place;
  }

  [[nodiscard]] bool isSorted() const { return conventions_.chain == ChainOrder::Sorted; }

  [[nodiscard]] bool endCounts(const Place& end) const {
    return conventions_.chainEnd == ChainEnd::Probe ||
           (conventions_.chainEnd == ChainEnd::ProbeIfEmpty && end.index == 0);
  }

  void link(KeyId key, const Place& place) {
    if (key >= next_.size()) next_.lengthen(std::max(key + 1 + key / 2, slotCount()));
    next_[key] = place.node;
    linkAt(place) = key;
    ++keyCount_;
  }

  KeyId& linkAt(const Place& place) {
    return place.previous == noKey ? heads_[place.slot] : next_[place.previous];
  }

  Column heads_;
  Column next_;
  Conventions conventions_;
  const Hashes& hashes_;
  Observer& observer_;
};

inline Theory chainingTheory(Slot m, KeyId n, const Conventions& conventions) {
  double miss = static_cast<double>(n) / m;
  if (conventions.chainEnd == ChainEnd::Probe) miss += 1;
  if (conventions.chainEnd == ChainEnd::ProbeIfEmpty) miss += std::pow(1 - 1.0 / m, n);
  Theory theory;
  if (conventions.chain != ChainOrder::Sorted) theory.insert = theory.miss = {miss, Basis::Exact};
  if (n > 0) theory.hit = {1 + (n - 1) / (2.0 * m), Basis::Exact};
  return theory;
}

// A chain of binomial length L has max(0, L − j + 1) keys that need j probes or more.
inline Estimate chainingTail(Slot m, KeyId n, std::uint32_t probes) {
  if (probes > n) return {0, Basis::Exact};
  if (m == 1) return {(n - probes + 1.0) / n, Basis::Exact};
  double keys = 0;
  double chance = std::exp(n * std::log1p(-1.0 / m));
  for (KeyId length = 0; length <= n && chance > 0; ++length) {
    if (length >= probes) keys += chance * (length - probes + 1);
    chance *= (n - length) / ((length + 1.0) * (m - 1));
  }
  return {keys * m / n, Basis::Exact};
}

constexpr Strategy chaining{
    .name = "chaining",
    .layout = Layout::Chains,
    .conventions = "chain chain-end",
    .placesInTurn = true,
    .theory = chainingTheory,
    .hitTail = chainingTail,
    .drill = {"5|7", "iiiif|iiiiiifm|iiiiiiiidfm", "collision|long-chain", lineWhenHard, 2},
    .insights = "miss past-full dearest same-home"};

}  // namespace hashlab
