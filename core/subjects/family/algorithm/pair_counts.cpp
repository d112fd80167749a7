#include "subjects/family/algorithm/pair_counts.hpp"

#include <algorithm>

namespace hashlab {

PairCounts::PairCounts(std::size_t keys) : keys_(keys), counts_(pairsAmong(keys)) {
  std::size_t buckets = 1;
  while (buckets < 2 * keys) buckets *= 2;
  chains_.resize(keys + buckets);
}

void PairCounts::join(const PairCounts& other) {
  for (std::size_t pair = 0; pair < counts_.size(); ++pair) counts_[pair] += other.counts_[pair];
}

void PairCounts::remove(const PairCounts& part) {
  for (std::size_t pair = 0; pair < counts_.size(); ++pair) counts_[pair] -= part.counts_[pair];
}

std::uint32_t PairCounts::at(KeyPair pair) const {
  const auto [x, y] = std::minmax(pair.x, pair.y);
  return counts_[counts_.size() - pairsAmong(keys_ - x) + (y - x - 1)];
}

KeyPair PairCounts::worst() const {
  auto index = static_cast<std::size_t>(std::max_element(counts_.begin(), counts_.end()) - counts_.begin());
  std::size_t x = 0;
  for (; index >= keys_ - x - 1; ++x) index -= keys_ - x - 1;
  return {x, x + 1 + index};
}

std::size_t PairCounts::pairsAbove(std::uint32_t collisions) const {
  return std::count_if(counts_.begin(), counts_.end(),
                       [&](std::uint32_t count) { return count > collisions; });
}

}  // namespace hashlab
