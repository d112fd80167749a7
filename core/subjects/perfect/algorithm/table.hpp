#pragma once

#include <vector>

#include "hashing/hash_function.hpp"
#include "subjects/perfect/algorithm/key_set.hpp"

namespace hashlab::perfect {

constexpr std::uint32_t nobody = 0xFFFF'FFFF;

// ((a·k + b) mod p) mod m, unless the user typed a function in its place.
struct Function {
  std::uint64_t a = 0;
  std::uint64_t b = 0;
  const HashFunction* typed = nullptr;

  [[nodiscard]] std::uint32_t slot(const Key& key, std::uint64_t residue, std::uint64_t prime,
                                   std::uint32_t size) const;
};

struct Bucket {
  Function function;
  std::uint32_t firstMember = 0;
  std::uint32_t keys = 0;
  std::uint32_t offset = 0;
  std::uint32_t cells = 0;
  std::uint32_t tries = 0;
};

struct Lookup {
  std::uint32_t bucket = 0;
  std::uint32_t cell = nobody;      // none if the bucket has no cells
  std::uint32_t resident = nobody;  // the key in that cell
  bool found = false;
};

// Keys are indices into a KeySet.
struct Table {
  Function first;
  std::vector<Bucket> buckets;
  std::vector<std::uint32_t> members;  // bucket after bucket, each in the order of the input
  std::vector<std::uint32_t> cells;

  [[nodiscard]] Lookup lookUp(const KeySet& keys, const Key& key) const;
};

}  // namespace hashlab::perfect
