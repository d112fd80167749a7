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
};

Theory chainingTheory(Slot m, KeyId n, const Conventions& conventions);
// Linear probing, secondary clustering or uniform probing, by the shape of the path.
Theory openAddressingTheory(Slot m, KeyId n, const Conventions& conventions);

Theory brentTheory(Slot m, KeyId n, const Conventions& conventions);
Theory robinHoodTheory(Slot m, KeyId n, const Conventions& conventions);
Theory coalescedTheory(Slot m, KeyId n, const Conventions& conventions);
Theory cuckooTheory(Slot m, KeyId n, const Conventions& conventions);
Theory directTheory(Slot m, KeyId n, const Conventions& conventions);

const char* nameOf(Basis basis);
// {value, basis}, or null.
Json toJson(const std::optional<Estimate>& estimate);

}  // namespace hashlab
