#pragma once

#include <optional>
#include <vector>

#include "hashing/hash_function.hpp"
#include "subjects/table/algorithm/key_book.hpp"

namespace hashlab {

// Each of these is in the order of its field's values, with the default first.
enum class KeyKind { Random, Consecutive, Strided, Colliding, List };
enum class HashKind { Random, Tabulation, CarterWegman, Polynomial, MultiplyShift, Division, Formula };
enum class Measure { Probes, Insert, Longest, Distribution, Cache, Churn, Cuckoo };

// What all the trials of a chart share: the keys, how they are hashed, and what is measured.
struct Design {
  KeyKind keys = KeyKind::Random;
  std::uint64_t stride = 1;
  KeyBook list;
  // The listed keys' codes, cut down to what the drawn functions take.
  std::vector<std::uint64_t> words;
  bool codesRepeat = false;

  HashKind family = HashKind::Random;
  std::size_t degree = 1;
  std::optional<HashFunction> formula;

  Measure measure = Measure::Probes;
  Slot line = 1;

  // A truly random function makes all sets of distinct codes alike.
  [[nodiscard]] bool isIdeal() const { return family == HashKind::Random && !codesRepeat; }
  [[nodiscard]] bool drawsFunction() const { return family < HashKind::Division; }
  // Every trial would fill the same table.
  [[nodiscard]] bool isFixed() const { return !drawsFunction() && keys != KeyKind::Random; }
};

}  // namespace hashlab
