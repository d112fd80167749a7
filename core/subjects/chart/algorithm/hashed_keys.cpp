#include "subjects/chart/algorithm/hashed_keys.hpp"

#include <numeric>

namespace hashlab {

HashedKeys::HashedKeys(const Design& design, const Strategy& strategy, Slot size, std::uint64_t trialSeed)
    : design_(design),
      strategy_(strategy),
      size_(size),
      keySeed_(streamOf(trialSeed, TrialStream::Keys).next()),
      first_(design, streamOf(trialSeed, TrialStream::Hash)),
      second_(design, streamOf(trialSeed, TrialStream::SecondHash)) {}

HashValues HashedKeys::at(std::uint64_t index) const {
  return design_.drawsFunction() && strategy_.hashes ? drawn(word(index)) : typed(index);
}

std::uint64_t HashedKeys::word(std::uint64_t index) const {
  if (design_.keys == KeyKind::Random) return Random::stream(keySeed_, index).next() >> 4U;
  if (design_.keys == KeyKind::List) return design_.words[index];
  return index * (design_.keys == KeyKind::Colliding ? size_ : design_.stride);
}

HashValues HashedKeys::drawn(std::uint64_t key) const {
  HashValues values{first_.slot(key, size_), strategy_.hash2.empty() ? 0 : second_.slot(key, size_)};
  // This ends at size − 1 at the latest.
  while (strategy_.stepping.bySecond && std::gcd(values.second, size_) != 1) ++values.second;
  return values;
}

// The second values are those of the table view's default `hash2`.
HashValues HashedKeys::typed(std::uint64_t index) const {
  const bool listed = design_.keys == KeyKind::List;
  const auto id = static_cast<KeyId>(index);
  const Number code = listed ? design_.list[id].code : Number::fromUnsigned(word(index));
  std::uint64_t home = code.residue(size_);
  if (design_.formula && strategy_.hashes) {
    home = design_.formula->slot(listed ? design_.list[id] : integerKey(code), size_);
  }
  std::uint64_t second = 0;
  if (strategy_.hasSecondSlot()) second = code.residue(std::uint64_t{size_} * size_) / size_;
  if (strategy_.stepping.bySecond && size_ > 1) second = 1 + code.residue(size_ - 1);
  return {static_cast<Slot>(home), static_cast<Slot>(second)};
}

}  // namespace hashlab
