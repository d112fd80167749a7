#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "keys/key.hpp"

namespace hashlab {

// A numbered set of functions from a universe of keys to the slots 0..size-1. Functions are produced on
// demand, so a family of millions takes no more memory than one of twenty.
class Family {
 public:
  Family(std::vector<Key> keys, std::uint32_t size) : keys_(std::move(keys)), size_(size) {}
  Family(const Family&) = delete;
  Family& operator=(const Family&) = delete;
  virtual ~Family() = default;

  [[nodiscard]] const std::vector<Key>& keys() const { return keys_; }
  [[nodiscard]] std::uint32_t size() const { return size_; }
  // How keys()[key] is shown: its text, or a vector such as "(1,4)".
  [[nodiscard]] virtual std::string keyLabel(std::size_t key) const {
    return keyLabels_.empty() ? keys_[key].text : keyLabels_[key];
  }
  void labelKeys(std::vector<std::string> labels) { keyLabels_ = std::move(labels); }

  [[nodiscard]] virtual std::uint32_t count() const = 0;
  // The slot of keys()[key].
  [[nodiscard]] virtual std::uint32_t value(std::uint32_t function, std::size_t key) const = 0;
  // The slots of all keys at once, which is where counting spends its time.
  virtual void values(std::uint32_t function, std::span<std::uint32_t> slots) const = 0;
  // The slots of one key under the functions from `first` on.
  virtual void valuesOfKey(std::size_t key, std::uint32_t first, std::span<std::uint32_t> slots) const {
    for (std::uint32_t& slot : slots) slot = value(first++, key);
  }
  // Roughly the nanoseconds that `values` takes for each key, by which work is cut into slices.
  [[nodiscard]] virtual std::size_t valueCost() const { return 250; }
  // What picks the function out of the family: {"a": 4, "b": 4}.
  [[nodiscard]] virtual JsonObject parameters(std::uint32_t function) const = 0;
  // Short enough to head a column: "4x+4".
  [[nodiscard]] virtual std::string label(std::uint32_t function) const = 0;

 private:
  std::vector<Key> keys_;
  std::vector<std::string> keyLabels_;
  std::uint32_t size_;
};

}  // namespace hashlab
