#include "subjects/family/algorithm/bit_planes.hpp"

#include <algorithm>

namespace hashlab {

BitPlanes::BitPlanes(std::size_t keys, std::uint32_t size)
    : keys_(keys), stride_((keys + 3) / 4 * 4), recent_(32 * stride_) {
  while ((std::uint64_t{1} << planes_) < size) ++planes_;
  bits_.resize(stride_ * planes_ * planeWords);
}

void BitPlanes::keep() {
  if (++functions_ % 32 == 0) transposeRecent(functions_ / 32 - 1);
}

std::size_t BitPlanes::countRow(PairCounts& counts) {
  if (row_ == 0 && functions_ < blockFunctions) {
    // The block is filled up with functions that send every key to 0, under which no pair differs.
    for (std::size_t word = functions_ / 32; word < planeWords; ++word) {
      std::fill(recent_.begin() + (word == functions_ / 32 ? functions_ % 32 * stride_ : 0), recent_.end(),
                0);
      transposeRecent(word);
    }
  }
  compareRow(counts.row(row_));
  const std::size_t pairs = keys_ - ++row_;
  if (pairs == 1) row_ = functions_ = 0;
  return pairs;
}

}  // namespace hashlab
