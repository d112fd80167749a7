#pragma once

#include <optional>
#include <vector>

#include "keys/key.hpp"

namespace hashlab::perfect {

// Distinct keys, numbered so that no two agree modulo the prime: two that did would collide under every
// function (a·k + b) mod p, however often it were drawn.
class KeySet {
 public:
  // Reads `keys` and `code`. Repeats are dropped, and a code that confuses two keys is replaced, with
  // warnings.
  KeySet(Scenario& scenario, std::optional<std::uint64_t> typedPrime);

  // Lets a function reach `size` slots, unless the prime was typed.
  void raisePrime(std::uint64_t size);
  // Other keys, numbered like these.
  [[nodiscard]] std::vector<Entry> read(const Source& source, std::size_t most) const;

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(entries_.size()); }
  [[nodiscard]] const Key& operator[](std::uint32_t index) const { return entries_[index].key; }
  [[nodiscard]] std::uint64_t residue(std::uint32_t index) const { return residues_[index]; }
  [[nodiscard]] std::uint64_t prime() const { return prime_; }

 private:
  struct Clash {
    Entry first;
    Entry second;
  };

  [[nodiscard]] Number span() const;
  void usePrime(std::uint64_t prime);
  // Stops at two different keys with one residue.
  std::optional<Clash> dropRepeats(Scenario& scenario, const Source& source);
  void renumber(Scenario& scenario, const Source& source, const Clash& clash);

  std::uint64_t seed_;
  WordCode code_;
  Number wordShift_;  // added to the code of every word
  bool isPrimeTyped_;
  std::uint64_t prime_ = 0;
  std::vector<Entry> entries_;
  std::vector<std::uint64_t> residues_;
};

}  // namespace hashlab::perfect
