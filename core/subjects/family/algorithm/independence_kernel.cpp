#include <algorithm>

#include "numbers/random.hpp"
#include "subjects/family/algorithm/independence.hpp"

namespace hashlab {

void Independence::group(std::uint32_t functions) {
  const std::size_t mask = groups_.size() - 1;
  const std::uint32_t largestBefore = largest_.count;
  for (const std::uint32_t end = next_ + functions; next_ < end; ++next_) {
    std::uint64_t digest = 0;
    for (const std::size_t key : set_) digest = digest * 0x9E3779B97F4A7C15 + slots_[key * count_ + next_];
    const auto isOther = [&](const Group& other) {
      return other.count > 0 && std::any_of(set_.begin(), set_.end(), [&](std::size_t key) {
               return slots_[key * count_ + other.function] != slots_[key * count_ + next_];
             });
    };
    std::size_t place = Random::mix(digest) & mask;
    while (isOther(groups_[place])) place = (place + 1) & mask;
    Group& own = groups_[place];
    own = {next_, own.count + 1};
    if (own.count > largest_.count) largest_ = own;
  }
  if (largest_.count > largestBefore) witness_ = set_;
}

}  // namespace hashlab
