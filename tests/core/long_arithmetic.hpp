#pragma once

#include <string>
#include <string_view>

// Arithmetic for models of linear functions, apart from the core's numbers.
namespace hashlab::test {

__extension__ using Wide = unsigned __int128;

inline Wide wideOf(std::string_view digits) {
  Wide value = 0;
  for (const char digit : digits) value = 10 * value + (digit - '0');
  return value;
}

// (a·key + b) mod p, one decimal digit of the key at a time. The key has any length and sign, and p < 2^120.
inline Wide linearMod(Wide a, std::string_view key, Wide b, Wide p) {
  const bool isNegative = key.starts_with('-');
  Wide product = 0;
  for (const char digit : key.substr(isNegative ? 1 : 0)) product = (10 * product + a * (digit - '0')) % p;
  return ((isNegative ? p - product : product) + b) % p;
}

}  // namespace hashlab::test
