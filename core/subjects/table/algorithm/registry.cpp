#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "subjects/table/algorithm/strategy.hpp"

namespace hashlab {

Strategy chaining(), linearProbing(), quadraticProbing(), doubleHashing(), brent(), robinHood(), coalesced(),
    cuckoo(), directAddressing();

bool Strategy::follows(std::string_view convention) const {
  const std::vector<std::string_view> own = splitList(conventions);
  return std::find(own.begin(), own.end(), convention) != own.end();
}

JsonObject Strategy::traits() const {
  return {{"layout", chained       ? "chains"
                     : tables == 2 ? "pair"
                                   : "slots"},
          {"tables", tables},
          {"follows", splitList(conventions)},
          {"showsClusters", showsClusters}};
}

std::span<const Strategy> strategies() {
  static const std::array all{chaining(),  linearProbing(), quadraticProbing(), doubleHashing(),   brent(),
                              robinHood(), coalesced(),     cuckoo(),           directAddressing()};
  return all;
}

const Strategy& strategyNamed(std::string_view field, std::string_view name) {
  std::vector<std::string> names;
  for (const Strategy& strategy : strategies()) names.emplace_back(strategy.name);
  return strategies()[chooseFrom(field, name, join(names, " "))];
}

}  // namespace hashlab
