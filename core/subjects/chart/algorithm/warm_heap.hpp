#pragma once

#include <algorithm>
#include <cstring>
#include <memory>

namespace hashlab {

// A table clears all its slots at once, and on fresh memory the page faults make that last long enough to
// stall a page. This takes the faults beforehand, a piece at a time, and hands the memory back to the heap.
class WarmHeap {
 public:
  explicit WarmHeap(std::size_t bytes) : bytes_(bytes < fewestBytes ? 0 : bytes) {}

  // False once there is nothing left to do.
  bool touchMore() {
    if (touched_ == bytes_) return false;
    if (!block_) block_.reset(new char[bytes_]);
    const std::size_t count = std::min(piece, bytes_ - touched_);
    std::memset(&block_[touched_], 0, count);
    touched_ += count;
    if (touched_ == bytes_) block_.reset();
    return true;
  }

 private:
  static constexpr std::size_t piece = std::size_t{1} << 20U;
  static constexpr std::size_t fewestBytes = 16 * piece;

  std::size_t bytes_;
  std::size_t touched_ = 0;
  std::unique_ptr<char[]> block_;
};

}  // namespace hashlab
