#include "subjects/perfect/algorithm/builder.hpp"

#include <algorithm>

#include "base/effort.hpp"
#include "subjects/perfect/limits.hpp"

namespace hashlab::perfect {
namespace {

constexpr std::uint64_t purpose = 0x70657266656374;  // "perfect"
constexpr std::uint32_t workPerSlice = 2'000;

}  // namespace

Builder::Builder(const KeySet& keys, const Shape& shape, const Fixed& fixed, std::uint64_t seed,
                 Observer& observer)
    : keys_(keys), shape_(shape), fixed_(fixed), observer_(observer), random_(Random::stream(seed, purpose)) {
  if (fixed.hash) typed_.typed = &*fixed.hash;
  table_.buckets.resize(shape.buckets());
  if (shape.scheme() != Scheme::Single) return;
  attempt_.slots.resize(keys.size());
  table_.buckets[0].keys = keys.size();
  layOut();
}

bool Builder::advance() {
  for (std::uint32_t work = 0; work < workPerSlice; ++work) {
    if (hasFailed_ || nextBucket_ == shape_.buckets()) return true;
    if (isLaidOut_) {
      work += tryBucket();
    } else {
      stepFirstLevel();
    }
    if (effort::callsForPause()) break;
  }
  return false;
}

double Builder::progress() const {
  if (isLaidOut_) return 0.5 + 0.5 * nextBucket_ / shape_.buckets();
  return 0.5 * static_cast<double>(attempt_.slots.size()) / (keys_.size() + 1);
}

void Builder::begin(std::uint32_t bucket, std::uint32_t number, const Function* fixed) {
  if (number > limits::perfectTries) fail("size", "error.perfect.gave-up", {{"tries", limits::perfectTries}});
  attempt_.bucket = bucket;
  attempt_.number = number;
  attempt_.isFixed = fixed != nullptr;
  attempt_.slots.clear();
  attempt_.sum = 0;
  if (fixed != nullptr) {
    attempt_.function = *fixed;
  } else {
    const Polynomial line = Polynomial::drawLine(random_, keys_.prime());
    attempt_.function = {line.coefficients[0], line.coefficients[1]};
  }
}

void Builder::hash(std::uint32_t key, std::uint32_t size) {
  attempt_.slots.push_back(attempt_.function.slot(keys_[key], keys_.residue(key), keys_.prime(), size));
}

bool Builder::conclude(bool accepted) {
  attempt_.accepted = accepted;
  hasFailed_ = !accepted && attempt_.isFixed;
  observer_.tried(attempt_, table_);
  return accepted;
}

// Hashes one key, and after the last one judges the function.
void Builder::stepFirstLevel() {
  if (attempt_.slots.empty()) begin(nobody, ++firstTries_, fixed_.hash ? &typed_ : nullptr);
  if (keys_.size() > 0) hash(static_cast<std::uint32_t>(attempt_.slots.size()), shape_.buckets());
  if (attempt_.slots.size() < keys_.size()) return;

  for (Bucket& bucket : table_.buckets) bucket.keys = 0;
  for (const std::uint32_t slot : attempt_.slots) ++table_.buckets[slot].keys;
  for (const Bucket& bucket : table_.buckets) attempt_.sum += shape_.weightOf(bucket.keys);
  table_.first = attempt_.function;
  if (conclude(shape_.accepts(attempt_.sum)) || hasFailed_) layOut();
  attempt_.slots.clear();
}

// A counting sort by bucket, and the prefix sums of the subtables' sizes.
void Builder::layOut() {
  std::uint32_t members = 0;
  std::uint32_t cells = 0;
  for (Bucket& bucket : table_.buckets) {
    bucket.firstMember = members += bucket.keys;
    bucket.offset = cells;
    if (!hasFailed_) cells += bucket.cells = static_cast<std::uint32_t>(shape_.cellsFor(bucket.keys));
  }
  table_.members.resize(members);
  for (std::uint32_t key = members; key-- > 0;) {
    table_.members[--table_.buckets[attempt_.slots[key]].firstMember] = key;
  }
  table_.cells.assign(cells, nobody);
  isLaidOut_ = true;
}

// One try for the next bucket. Returns how many keys that hashed.
std::uint32_t Builder::tryBucket() {
  Bucket& bucket = table_.buckets[nextBucket_];
  const auto member = [&](std::uint32_t index) { return table_.members[bucket.firstMember + index]; };
  const bool isSingle = shape_.scheme() == Scheme::Single;
  if (bucket.keys < 2 && !isSingle) {  // one cell at most, so there is nothing to draw
    if (bucket.keys == 1) table_.cells[bucket.offset] = member(0);
    ++nextBucket_;
    return 0;
  }

  const Function* fixed = isSingle && fixed_.hash ? &typed_ : nullptr;
  for (const Fixed::ForBucket& given : fixed_.buckets) {
    if (given.bucket == nextBucket_) fixed = &given.function;
  }
  begin(nextBucket_, ++bucket.tries, fixed);
  if (isSingle) firstTries_ = bucket.tries;
  bucket.function = attempt_.function;
  for (std::uint32_t index = 0; index < bucket.keys; ++index) hash(member(index), bucket.cells);

  // For a moment the cells count their keys, starting from nobody = −1.
  std::uint32_t* cells = &table_.cells[bucket.offset];
  for (const std::uint32_t slot : attempt_.slots) attempt_.sum += std::uint64_t{2} * ++cells[slot];
  const bool isInjective = attempt_.sum == 0;
  for (std::uint32_t index = 0; index < bucket.keys; ++index) {
    cells[attempt_.slots[index]] = isInjective ? member(index) : nobody;
  }
  if (conclude(isInjective)) ++nextBucket_;
  return bucket.keys;
}

}  // namespace hashlab::perfect
