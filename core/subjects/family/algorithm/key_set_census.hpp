#pragma once

#include "subjects/family/algorithm/family.hpp"

namespace hashlab {

// How many functions give each of the values 0, 1, 2, ...
class Tally {
 public:
  void add(std::size_t value);
  [[nodiscard]] std::int64_t highest() const { return static_cast<std::int64_t>(functions_.size()) - 1; }
  // Of the functions with a value from `first` to `last`.
  [[nodiscard]] std::int64_t between(std::int64_t first, std::int64_t last) const;
  [[nodiscard]] Number mean() const;

 private:
  std::vector<std::uint32_t> functions_;
};

// A set S and one key x, in it or not, as places in the universe.
struct KeySet {
  std::vector<std::size_t> members;
  std::size_t key = 0;

  [[nodiscard]] bool storesKey() const;
};

// Hashes one key set with every function of a family, a slice at a time.
class KeySetCensus {
 public:
  KeySetCensus(const Family& family, KeySet set);

  void advance();
  [[nodiscard]] bool finished() const { return next_ == family_.count(); }
  [[nodiscard]] double progress() const { return static_cast<double>(next_) / family_.count(); }
  [[nodiscard]] const KeySet& set() const { return set_; }
  // δ(x, S, h).
  [[nodiscard]] const Tally& rivals() const { return rivals_; }
  // Σ C(|B_i|, 2). C(h) is twice this, and Σ|B_i|² is C(h) + n.
  [[nodiscard]] const Tally& pairs() const { return pairs_; }

 private:
  const Family& family_;
  KeySet set_;
  std::vector<std::uint32_t> slots_;
  std::vector<std::uint32_t> taken_;
  std::uint32_t next_ = 0;
  Tally rivals_;
  Tally pairs_;
};

}  // namespace hashlab
