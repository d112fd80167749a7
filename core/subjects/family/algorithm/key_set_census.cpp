#include "subjects/family/algorithm/key_set_census.hpp"

#include <algorithm>

#include "base/effort.hpp"

namespace hashlab {
namespace {

constexpr std::size_t evaluationsPerSlice = 4'096;
constexpr std::size_t singleCost = 8;  // of one value asked for alone, against one among all keys

std::size_t equalPairs(std::vector<std::uint32_t>& slots) {
  std::sort(slots.begin(), slots.end());
  std::size_t pairs = 0;
  std::size_t bucketStart = 0;
  for (std::size_t index = 0; index < slots.size(); ++index) {
    if (slots[index] != slots[bucketStart]) bucketStart = index;
    pairs += index - bucketStart;
  }
  return pairs;
}

}  // namespace

void Tally::add(std::size_t value) {
  if (value >= functions_.size()) functions_.resize(value + 1);
  ++functions_[value];
}

std::int64_t Tally::between(std::int64_t first, std::int64_t last) const {
  std::int64_t sum = 0;
  for (std::int64_t value = first; value <= std::min(last, highest()); ++value) {
    sum += functions_[static_cast<std::size_t>(value)];
  }
  return sum;
}

Number Tally::mean() const {
  std::int64_t sum = 0;
  std::int64_t value = 0;
  for (const std::uint32_t functions : functions_) sum += value++ * functions;
  return Number(sum) / between(0, highest());
}

bool KeySet::storesKey() const { return std::find(members.begin(), members.end(), key) != members.end(); }

KeySetCensus::KeySetCensus(const Family& family, KeySet set)
    : family_(family), set_(std::move(set)), slots_(family.keys().size()) {}

void KeySetCensus::advance() {
  const std::size_t cost = std::min(slots_.size(), singleCost * set_.members.size());
  for (std::size_t spent = 0; spent < evaluationsPerSlice && !finished(); spent += cost) {
    if (cost == slots_.size()) {
      family_.values(next_, slots_);
    } else {
      slots_[set_.key] = family_.value(next_, set_.key);
      for (const std::size_t member : set_.members) slots_[member] = family_.value(next_, member);
    }
    taken_.clear();
    std::size_t rivals = 0;
    for (const std::size_t member : set_.members) {
      taken_.push_back(slots_[member]);
      if (member != set_.key && slots_[member] == slots_[set_.key]) ++rivals;
    }
    rivals_.add(rivals);
    pairs_.add(equalPairs(taken_));
    ++next_;
    if (effort::callsForPause()) return;
  }
}

}  // namespace hashlab
