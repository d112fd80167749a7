#include "subjects/perfect/algorithm/table.hpp"

#include "numbers/primes.hpp"

namespace hashlab::perfect {

std::uint32_t Function::slot(const Key& key, std::uint64_t residue, std::uint64_t prime,
                             std::uint32_t size) const {
  if (size == 1) return 0;
  if (typed != nullptr) return typed->slot(key, size);
  return static_cast<std::uint32_t>((mulMod(a, residue, prime) + b) % prime % size);
}

Lookup Table::lookUp(const KeySet& keys, const Key& key) const {
  const std::uint64_t residue = key.code.residue(keys.prime());
  Lookup lookup{first.slot(key, residue, keys.prime(), static_cast<std::uint32_t>(buckets.size()))};
  const Bucket& bucket = buckets[lookup.bucket];
  if (bucket.cells == 0) return lookup;
  lookup.cell = bucket.offset + bucket.function.slot(key, residue, keys.prime(), bucket.cells);
  lookup.resident = cells[lookup.cell];
  lookup.found = lookup.resident != nobody && keys[lookup.resident].text == key.text;
  return lookup;
}

}  // namespace hashlab::perfect
