#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <memory>

namespace hashlab {

// An array of slot or key numbers. A std::vector is slower in wasm for two reasons: built for size, it makes
// and destroys each element by a call, and V8 works out its length anew in every round of a loop.
class Column {
 public:
  Column() = default;
  // Every entry has all bits set, which is both noKey and noSlot.
  explicit Column(std::uint32_t size) : entries_(new std::uint32_t[size]), size_(size) {
    std::memset(entries_.get(), 0xFF, size * sizeof(std::uint32_t));
  }

  // To at least `size`. The new entries must be written before they are read.
  void lengthen(std::uint32_t size) {
    if (size <= size_) return;
    std::unique_ptr<std::uint32_t[]> longer(new std::uint32_t[size]);
    std::copy(begin(), end(), longer.get());
    entries_ = std::move(longer);
    size_ = size;
  }

  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] const std::uint32_t* begin() const { return entries_.get(); }
  [[nodiscard]] const std::uint32_t* end() const { return entries_.get() + size_; }
  std::uint32_t& operator[](std::uint32_t index) { return entries_[index]; }
  std::uint32_t operator[](std::uint32_t index) const { return entries_[index]; }

 private:
  std::unique_ptr<std::uint32_t[]> entries_;
  std::uint32_t size_ = 0;
};

}  // namespace hashlab
