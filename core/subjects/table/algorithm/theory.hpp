#pragma once

#include "base/json.hpp"
#include "subjects/table/algorithm/table.hpp"

// Expected probes for n keys in m slots, under a hash function that is truly random.
namespace hashlab {

enum class Basis {
  Exact,  // for this very m and n
  Limit,  // as m grows at this load
  Model,  // of an idealised process that the strategy resembles
};

struct Estimate {
  double value;
  Basis basis;
};

struct Theory {
  std::optional<Estimate> hit;
  std::optional<Estimate> miss;
  std::optional<Estimate> insert = std::nullopt;  // of one more key
};

// The two models that several strategies build on, for n ≤ m.
Theory linearProbingTheory(Slot m, KeyId n);
Theory uniformProbingTheory(Slot m, KeyId n);

const char* nameOf(Basis basis);
// {value, basis}, or null.
Json toJson(const std::optional<Estimate>& estimate);

}  // namespace hashlab
